import { LIMITS } from '../../../limits.js'
import type { Session } from '../../../prisma/session.js'
import { whereAnyOf } from '../../../prisma/where.js'
import { fieldOf, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import { join, raw, sql } from '../../../sql/sql.js'
import type { Pattern } from '../../../sql/text/pattern.js'
import { Source } from '../../../sql/text/source.js'
import type { TextDialect } from '../../../sql/text/text-dialect.js'
import type { Place, Storage } from '../read/storage/storage.js'
import { countValues } from './budget.js'
import { keyOf, queryKeys } from './keys.js'
import { exactFilter, nearestFilter, negatable } from './prisma-filter.js'
import { both, type Condition, exactCondition, nearestCondition, not } from './sql-condition.js'

/** Ranges are joined by OR, and SQLite limits how deep that goes. */
const MOST_RANGES = 300

/** A Prisma filter for what only SQL can say, by way of the rows' keys; undefined if it takes more than `room` values. */
export async function keyFilter(
  session: Session,
  dialect: TextDialect,
  { storage, places, patterns }: { storage: Storage; places: readonly Place[]; patterns: readonly Pattern[] },
  room: number,
): Promise<Row | undefined> {
  const { model } = storage
  const fields = keyOf(model)
  const isInteger = fields.length === 1 && ['Int', 'BigInt'].includes(fieldOf(model, fields[0] ?? '').type)

  async function listing(condition: Condition, values: number, mayStretch = isInteger): Promise<Row | undefined> {
    if (values < 0) return undefined
    const most = mayStretch ? LIMITS.filteredKeys : Math.floor(values / fields.length)
    const source = new Source(session.names, model)
    const where = condition(source)
    const columns = join(fields.map((field) => source.column(field)))
    const statement = sql`SELECT ${columns} FROM ${source.from} WHERE ${where} LIMIT ${raw(String(most + 1))}`
    const keys = await queryKeys(session, model, statement)
    if (keys.length > most) return undefined
    const filter = mayStretch ? rangesOf(model, keys) : whereAnyOf(keys, fields)
    return countValues(filter) <= values ? filter : undefined
  }

  // Often all that Prisma cannot say is which plain strings match, and most tables have none.
  const sure = negatable(dialect, places)
  const inMaps = exactFilter(dialect, storage, sure, patterns)
  const plain = places.filter((place) => !sure.includes(place))
  const inPlain = inMaps && (await listing(exactCondition(dialect, plain, patterns), room - countValues(inMaps)))
  if (inPlain) return { OR: [inMaps, inPlain] }

  const exact = exactCondition(dialect, places, patterns)
  const few = await listing(exact, Math.min(room, session.dialect.maxValues), false)
  if (few) return few

  // Many rows match. Prisma's own filter is usually wrong about few or none of them.
  const nearest = nearestFilter(dialect, storage, sure, patterns)
  if (nearest) {
    const near = nearestCondition(dialect, storage.holder, sure, patterns)
    const left = room - countValues(nearest)
    const extra = await listing(both(near, not(exact)), left)
    const missed = extra && (await listing(both(exact, not(near)), left - countValues(extra)))
    if (missed) return { OR: [{ AND: [nearest, { NOT: extra }] }, missed] }
  }
  const matches = await listing(exact, room)
  if (matches) return matches
  const others = await listing(not(exact), room)
  return others && { NOT: others }
}

/** Matches integer keys, with the longest runs as ranges. */
function rangesOf(model: Model, keys: readonly Row[]): Row {
  const [field = ''] = model.key.fields
  const runs: (number | bigint)[][] = []
  for (const value of keys.map((key) => key[field] as number | bigint).sort((a, b) => (a < b ? -1 : 1))) {
    const run = runs.at(-1)
    if (run && BigInt(value) - BigInt(run.at(-1) ?? 0) === 1n) run.push(value)
    else runs.push([value])
  }
  runs.sort((a, b) => b.length - a.length)
  const ranges = runs.slice(0, MOST_RANGES).filter((run) => run.length > 2)
  const singles = { [field]: { in: runs.slice(ranges.length).flat() } }
  return { OR: [...ranges.map((run) => ({ [field]: { gte: run[0], lte: run.at(-1) } })), singles] }
}
