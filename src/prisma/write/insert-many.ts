import { fieldOf, type Row } from '../../schema/lookup.js'
import type { Unique } from '../../schema/metadata.js'
import { isUniqueViolation } from '../errors.js'
import { byIdentity, findAnyOf } from '../rows.js'
import { isGiven, selecting } from '../values.js'
import { identityOf } from '../where.js'
import type { Plan, Written } from './plan.js'

/** Runs a `createMany` and tells which row each input became, which Prisma does not. */
export async function insertMany(plan: Plan, fields: string[]): Promise<Written[]> {
  const rows = await insertedRows(plan, fields)
  return rows.flatMap((row, index) => (row ? [{ row, before: {}, index }] : []))
}

async function insertedRows(plan: Plan, fields: string[]): Promise<(Row | undefined)[]> {
  const { model, session, inputs } = plan
  const select = selecting(fields)
  const skips = plan.write.args.skipDuplicates === true
  if (!skips && session.schema.provider === 'postgresql') {
    return (await session.send(model, 'createManyAndReturn', { data: inputs, select })) as Row[]
  }

  const unique = (skips ? [plan.fresh] : model.uniques).find((each) => each && identifiesInputs(plan, each))
  if (unique) {
    await session.send(model, 'createMany', { data: inputs, ...(skips && { skipDuplicates: true }) })
    const found = await findAnyOf(session, model, inputs, unique.fields, {
      select: selecting([...fields, ...unique.fields]),
    })
    const stored = byIdentity(model, found, unique.fields)
    return inputs.map((input) => stored.get(identityOf(model, input, unique.fields)))
  }

  // Prisma's validation of the call as a whole: `createMany` takes no nested writes, nor `skipDuplicates` on SQLite.
  const nested = inputs.filter((input) => Object.keys(model.relations).some((name) => isGiven(input[name])))
  await session.send(model, 'createMany', { data: nested, ...(skips && { skipDuplicates: true }) })
  const rows = []
  for (const data of inputs) {
    const create = () => session.send(model, 'create', { data, select }) as Promise<Row>
    rows.push(await (skips ? session.undoable(create).catch(skipDuplicate) : create()))
  }
  return rows
}

function skipDuplicate(error: unknown): undefined {
  if (!isUniqueViolation(error)) throw error
  return undefined
}

/** Whether each input has a value for each of the constraint's fields, of a type that comes back as it went in. */
function identifiesInputs({ model, inputs }: Plan, unique: Unique): boolean {
  return unique.fields.every((name) => {
    const { type, nativeType } = fieldOf(model, name)
    const isExact = ['String', 'Int', 'BigInt', 'Enum', 'Boolean'].includes(type)
    const isKept = (value: unknown) => nativeType !== 'Char' || String(value).length === fieldOf(model, name).length
    return isExact && inputs.every(({ [name]: value }) => isGiven(value) && value !== null && isKept(value))
  })
}
