import type { Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { SqlNames } from '../../../sql/names.js'
import { empty, join, raw, type Sql, sql } from '../../../sql/sql.js'
import { Source } from '../../../sql/text/source.js'
import type { TextDialect } from '../../../sql/text/text-dialect.js'
import type { Condition } from '../query/sql-condition.js'
import type { SortKey } from './sort-keys.js'

/** An order over some of a model's rows. */
export interface Ordering {
  model: Model
  keys: readonly SortKey[]
  conditions: readonly Condition[]
  backwards?: boolean
  /** The key of the row to start at. */
  cursor?: Row
}

interface Term {
  name: string
  value: Sql
  descending: boolean
  nullsFirst: boolean
}

/** Holds for the rows with one of these keys, of which there must be some. */
export function among(rows: readonly Row[]): Condition {
  return (source) => {
    const { model, names } = source
    const { fields } = model.key
    const tuple = (items: Sql[]) => (items.length > 1 ? sql`(${join(items)})` : join(items))
    const values = rows.map((row) => tuple(fields.map((field) => names.value(model, field, row[field]))))
    return sql`${tuple(fields.map((field) => source.column(field)))} IN (${join(values)})`
  }
}

/** Selects the keys of a stretch of rows, in order. PostgreSQL and MySQL flatten its subqueries, so indexes apply. */
export function orderedKeys(
  names: SqlNames,
  dialect: TextDialect,
  ordering: Ordering,
  limit: number,
  offset: number,
): Sql {
  const { model, keys, cursor } = ordering
  const { fields } = model.key
  const terms = termsOf(dialect, ordering)
  const isCostly = keys.some((key) => key.terms !== undefined)

  function ranked(conditions: readonly Condition[]): Sql {
    const source = new Source(names, model)
    const columns = [
      ...fields.map((field, index) => sql`${source.column(field)} AS ${raw(`k${index}`)}`),
      ...keys.map((key, index) => sql`${key.value(source)} AS ${raw(`v${index}`)}`),
    ]
    const where =
      conditions.length > 0
        ? sql`WHERE ${join(
            conditions.map((each) => each(source)),
            ' AND ',
          )}`
        : empty
    const values = sql`SELECT ${join(columns)} FROM ${source.from} ${where} ${isCostly ? dialect.fence : empty}`
    const ranks = [
      ...fields.map((_, index) => raw(`k${index}`)),
      ...terms.map(({ name, value }) => sql`${value} AS ${raw(name)}`),
    ]
    return sql`(SELECT ${join(ranks)} FROM (${values}) AS v ${cursor ? dialect.fence : empty})`
  }

  const columns = fields.map((field, index) => sql`${raw(`r.k${index}`)} AS ${names.column(model, field)}`)
  const start = cursor ? sql`CROSS JOIN ${ranked([among([cursor])])} AS c WHERE ${fromCursor(terms)}` : empty
  const order = terms.map(({ name, descending, nullsFirst }) => {
    const [value, direction] = [raw(`r.${name}`), raw(descending ? 'DESC' : 'ASC')]
    const isNative = nullsFirst === (dialect.nullIsLeast !== descending)
    return isNative ? sql`${value} ${direction}` : dialect.withNullsMoved(value, direction, nullsFirst)
  })
  const window = raw(`LIMIT ${Math.min(limit, Number.MAX_SAFE_INTEGER)} OFFSET ${offset}`)
  return sql`SELECT ${join(columns)} FROM ${ranked(ordering.conditions)} AS r ${start} ORDER BY ${join(order)} ${window}`
}

function termsOf(dialect: TextDialect, { keys, backwards = false }: Ordering): Term[] {
  return keys.flatMap((key, index) => {
    const value = raw(`v.v${index}`)
    const descending = key.sort === 'desc'
    const nullsFirst = key.nulls ? key.nulls === 'first' : dialect.nullIsLeast !== descending
    return (key.terms?.(value) ?? [{ value }]).map(({ value, reversed = false }, part) => ({
      name: `s${index}_${part}`,
      value,
      descending: (descending !== reversed) !== backwards,
      nullsFirst: nullsFirst !== backwards,
    }))
  })
}

/** Holds for the cursor's row `c`, and for each row `r` that comes after it. */
function fromCursor(terms: readonly Term[]): Sql {
  const same = terms.map(({ name }) => `(r.${name} = c.${name} OR r.${name} IS NULL AND c.${name} IS NULL)`)
  const later = terms.map(({ name, descending, nullsFirst }, index) => {
    const [lacking, having] = nullsFirst ? ['c', 'r'] : ['r', 'c']
    const byValue = `r.${name} ${descending ? '<' : '>'} c.${name}`
    const byNull = `${lacking}.${name} IS NULL AND ${having}.${name} IS NOT NULL`
    return [...same.slice(0, index), `(${byValue} OR ${byNull})`].join(' AND ')
  })
  return raw([...later, same.join(' AND ')].join(' OR '))
}
