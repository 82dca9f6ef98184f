import { chunksOf } from '../../../lists.js'
import type { Session } from '../../../prisma/session.js'
import { narrowed, whereAnyOf } from '../../../prisma/where.js'
import type { Row } from '../../../schema/lookup.js'
import { TEXT_DIALECTS } from '../../../sql/text/index.js'
import { countValues } from './budget.js'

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
