import { BehaviorsError } from '../../../errors/behaviors-error.js'
import { chunksOf } from '../../../lists.js'
import type { Session } from '../../../prisma/session.js'
import { narrowed, whereAnyOf } from '../../../prisma/where.js'
import { fieldOf, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { Sql } from '../../../sql/sql.js'
import { TEXT_DIALECTS } from '../../../sql/text/index.js'
import { countValues } from './budget.js'

export function keyOf(model: Model): readonly string[] {
  if (model.key.fields.length > 0) return model.key.fields
  throw new BehaviorsError(
    'UNSUPPORTED_CALL',
    `${model.name} has no unique field, which this filter or order needs. Mark the fields that identify a row with @unique.`,
    { model: model.name },
  )
}

/** Runs a statement that selects a model's key columns under their own names. */
export async function queryKeys(session: Session, model: Model, statement: Sql): Promise<Row[]> {
  const fields = keyOf(model)
  // SQLite may hand back a date as it is stored.
  const dates = fields.filter((field) => fieldOf(model, field).type === 'DateTime')
  return (await session.query(statement)).map((stored) => {
    const key = session.names.decode(model, fields, stored)
    for (const field of dates)
      key[field] = new Date(typeof key[field] === 'bigint' ? Number(key[field]) : (key[field] as Date))
    return key
  })
}

/** `where`, narrowed to `rows` by their `fields`: as several filters if one would have too many values, but never none. */
export function wheresFor(session: Session, where: unknown, rows: readonly Row[], fields: readonly string[]): Row[] {
  const { maxValues } = session.dialect
  const room = Math.max(TEXT_DIALECTS[session.schema.provider].mostValues, maxValues) - countValues(where)
  // Compound keys nest, and SQLite limits depth.
  const values = Math.max(50, Math.min(room, fields.length === 1 ? maxValues : 400))
  const batches = rows.length > 0 ? chunksOf(rows, Math.ceil(values / fields.length)) : [[]]
  return batches.map((batch) => narrowed(where as Row | undefined, whereAnyOf(batch, fields)))
}

/** The rows of `find` that are among `rows`, in no particular order. */
export async function findAmong(
  session: Session,
  args: Row,
  rows: readonly Row[],
  fields: readonly string[],
  find: (args: Row) => Promise<unknown>,
): Promise<Row[]> {
  const found: Row[][] = []
  for (const where of wheresFor(session, args.where, rows, fields))
    found.push((await find({ ...args, where })) as Row[])
  return found.flat()
}
