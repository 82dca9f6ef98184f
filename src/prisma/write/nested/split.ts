import { fieldError } from '../../../errors/field-error.js'
import { modelOf, relationOf, type Row } from '../../../schema/lookup.js'
import { selecting } from '../../values.js'
import { uniqueWhere } from '../../where.js'
import { locate } from '../locate.js'
import type { Plan } from '../plan.js'
import { assertDepth, isWatchedNested } from '../watched.js'
import { type NestedWrite, nestedWritesIn } from './arguments.js'
import { runNested } from './operations.js'
import { Related } from './related.js'

/** The nested writes that were taken out of a write's data. */
export interface Split {
  /** Those that make a row for the written one to refer to. */
  runEarlier(): Promise<void>
  runLater(row: Row): Promise<void>
}

const depthSlot = () => ({ depth: 0 })

/**
 * Takes each nested write that a behaviour watches out of the plan's data, with those that follow it.
 * Each then runs as a write of its own, in the order that Prisma would have run it, and sees what the
 * earlier ones did. So no behaviour has to understand a tree.
 */
export function splitNested(plan: Plan): Split | undefined {
  if (plan.many || plan.kind === 'delete') return undefined
  const { call, data, model } = plan
  const earlier: NestedWrite[] = []
  const later: NestedWrite[] = []
  for (const write of nestedWritesIn(model, data)) {
    // What sets the row's own foreign key goes with the row, unless that relation has had a write already.
    const follows = write.relation.foreignKey ? later.some(({ name }) => name === write.name) : later.length > 0
    if (!follows && !isWatchedNested(call.runtime, write, plan.kind)) continue
    const { [write.operation]: taken, ...rest } = data[write.name] as Row
    data[write.name] = rest
    const makesParent = write.relation.foreignKey && ['create', 'connectOrCreate'].includes(write.operation)
    ;(makesParent && !follows ? earlier : later).push(write)
  }
  if (earlier.length + later.length === 0) return undefined

  plan.atomic()
  for (const { name, relation } of later) {
    plan.returning(
      relationOf(modelOf(call.runtime.schema, relation.model), relation.opposite).foreignKey?.references ?? [],
    )
    if (Object.keys(data[name] ?? {}).length === 0) delete data[name]
  }
  const level = call.keepForAttempt(depthSlot)
  async function oneLevelDown(writes: NestedWrite[], run: (write: NestedWrite) => Promise<void>) {
    if (writes.length === 0) return
    assertDepth(model, ++level.depth)
    for (const write of writes) await run(write)
    level.depth--
  }
  return {
    runEarlier: () => oneLevelDown(earlier, (write) => makeParent(plan, write)),
    runLater: (row) =>
      oneLevelDown(later, async (write) => {
        await runNested(new Related(call, model, row, write.name, plan.kind === 'create'), write)
        await assertStillFound(plan, row)
      }),
  }
}

/** The writes that follow, and the result, find the row by the values that it had. */
async function assertStillFound({ call, session, model }: Plan, row: Row): Promise<void> {
  const changed = call.changedKey
  if (!changed || (await session.count(model, row)) > 0) return
  const problem = `a nested write changes it, and with it the key of the ${model.name} that the write is nested in. Use two calls.`
  throw fieldError('UNSUPPORTED_CALL', changed.model, changed.field, problem)
}

/** Creates, or finds, the row that the written one will refer to, and connects it instead. */
async function makeParent({ call, data }: Plan, { name, relation, operation, value }: NestedWrite): Promise<void> {
  const model = modelOf(call.runtime.schema, relation.model)
  const create = (data: unknown) => call.write(model, 'create', { data, select: selecting(model.key.fields) })
  const item = value as Row
  const parent =
    operation === 'create'
      ? await create(item)
      : ((await locate(call, model, item.where as Row)) ??
        (await call.insertMissing(model, item.where, () => create(item.create))))
  data[name] = { ...(data[name] as Row), connect: uniqueWhere(parent as Row, model.key) }
}
