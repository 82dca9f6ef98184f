import { chunksOf, groupBy } from '../lists.js'
import { fieldOf, type Row } from '../schema/lookup.js'
import type { Model } from '../schema/metadata.js'
import { join, raw, sql } from '../sql/sql.js'
import type { Session } from './session.js'
import { selecting } from './values.js'
import { identityOf, narrowed, whereAnyOf } from './where.js'

/** Splits rows so that a filter on their `fields` fits in one query. Compound ones nest, and SQLite limits depth. */
export function batchesOf<T>(session: Session, rows: readonly T[], fields: readonly string[]): T[][] {
  return chunksOf(rows, fields.length === 1 ? session.dialect.maxValues : Math.ceil(400 / fields.length))
}

/** The rows that have the same values in `by` as one of `rows`, in no particular order. */
export async function findAnyOf(
  session: Session,
  model: Model,
  rows: readonly Row[],
  by: readonly string[],
  args: Row,
) {
  const found: Row[] = []
  for (const batch of batchesOf(session, rows, by)) {
    const where = narrowed(args.where as Row | undefined, whereAnyOf(batch, by))
    for (const row of await session.find(model, { ...args, where })) found.push(row)
  }
  return found
}

export const byIdentity = (model: Model, rows: readonly Row[], fields?: readonly string[]): Map<string, Row> =>
  new Map(rows.map((row) => [identityOf(model, row, fields), row]))

/** Like `findAnyOf`, but locks the rows until the transaction ends, and reads their latest `fields` and key. */
export async function lockAnyOf(
  session: Session,
  model: Model,
  rows: readonly Row[],
  by: readonly string[],
  wanted: readonly string[],
): Promise<Row[]> {
  const { names, dialect } = session
  const fields = [...new Set([...model.key.fields, ...wanted])]
  if (!dialect.rowLock) return findAnyOf(session, model, rows, by, { select: selecting(fields) })

  // JSON is read as text: drivers differ in whether they parse it, and a stored string would be ambiguous.
  const isJson = (field: string) => fieldOf(model, field).type === 'Json'
  const columns = fields.map((field) => {
    const column = names.column(model, field)
    return isJson(field) ? sql`${dialect.jsonText(column)} AS ${column}` : column
  })
  // Taking locks in one order keeps two calls from each holding a row that the other needs.
  const order = join(model.key.fields.map((field) => names.column(model, field)))
  const locked: Row[] = []
  for (const batch of batchesOf(session, rows, by)) {
    const where = names.anyOf(model, batch, by)
    const select = sql`SELECT ${join(columns)} FROM ${names.table(model)} WHERE ${where} ORDER BY ${order}`
    for (const stored of await session.query(sql`${select} ${raw(dialect.rowLock)}`)) {
      const row = names.decode(model, fields, stored)
      for (const field of fields.filter(isJson)) row[field] = JSON.parse(row[field] as string)
      locked.push(row)
    }
  }
  return locked
}

/** The latest `fields` and key of rows that this transaction has locked or written. */
export function latestRows(session: Session, model: Model, keys: readonly Row[], fields: readonly string[]) {
  const by = model.key.fields
  if (session.readsLag) return lockAnyOf(session, model, keys, by, fields)
  return findAnyOf(session, model, keys, by, { select: selecting([...by, ...fields]) })
}

/**
 * The latest `fields` of the rows that refer to locked `owners` by the foreign key `by`. Behind a snapshot, only
 * `withNew` also finds those that are newer than it. That locks the gaps beside the rows too, where writers to
 * neighbouring owners would deadlock if they went on to insert.
 */
export async function latestChildren(
  session: Session,
  model: Model,
  owners: readonly Row[],
  by: readonly string[],
  fields: readonly string[],
  withNew: boolean,
): Promise<Row[]> {
  const wanted = [...by, ...fields]
  if (session.readsLag && withNew) return lockAnyOf(session, model, owners, by, wanted)
  const rows = await findAnyOf(session, model, owners, by, { select: selecting([...model.key.fields, ...wanted]) })
  return session.readsLag ? latestRows(session, model, rows, wanted) : rows
}

/** Rows by their values in `fields`. */
export function groupedBy(model: Model, rows: readonly Row[], fields: readonly string[]): Map<string, Row[]> {
  return groupBy(rows, (row) => identityOf(model, row, fields))
}
