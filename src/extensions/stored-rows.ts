import { storedFields } from '../locale/stored-text.js'
import { byIdentity, findAnyOf, groupedBy, latestChildren, latestRows } from '../prisma/rows.js'
import type { Session } from '../prisma/session.js'
import { keeping } from '../prisma/values.js'
import { identityOf, renamed } from '../prisma/where.js'
import { childOf, own, relationOf, type Row } from '../schema/lookup.js'
import type { Model } from '../schema/metadata.js'

/**
 * The latest values of scalar or translated fields, in rows that are locked or written. By the rows' identity.
 * `withNew` is as for `latestChildren`.
 */
export async function readStored(
  session: Session,
  model: Model,
  keys: Row[],
  names: string[],
  withNew = false,
): Promise<Map<string, Row>> {
  const translated = names.flatMap((name) => own(model.translated, name) ?? [])
  const referenced = translated.flatMap((field) =>
    field.storage === 'table' ? childOf(session.schema, relationOf(model, field.relation)).references : [],
  )
  const columns = [
    ...names.filter((name) => !own(model.translated, name)),
    ...translated.flatMap(storedFields),
    ...referenced,
  ]
  const rows = byIdentity(model, await latestRows(session, model, keys, columns))

  const inTables = translated.filter((field) => field.storage === 'table')
  for (const [relation, { locale }] of new Map(inTables.map((field) => [field.relation, field]))) {
    const { model: table, fields: by, references } = childOf(session.schema, relationOf(model, relation))
    const ownerOf = (row: Row) => renamed(row, references, by)
    const fields = [locale, ...inTables.filter((field) => field.relation === relation).map(({ name }) => name)]
    const children = await latestChildren(session, table, [...rows.values()].map(ownerOf), by, fields, withNew)
    const groups = groupedBy(table, children, by)
    for (const row of rows.values()) row[relation] = groups.get(identityOf(table, ownerOf(row), by)) ?? []
  }
  return rows
}

/** Whole rows, for events. By their identity. */
export async function readEntities(session: Session, model: Model, keys: Row[]): Promise<Map<string, Row>> {
  return byIdentity(model, await findAnyOf(session, model, keys, model.key.fields, { omit: keeping(model.key.fields) }))
}
