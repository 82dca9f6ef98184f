import { storedFields, storedSelection } from '../locale/stored-text.js'
import { byIdentity, findAnyOf, latestRows } from '../prisma/rows.js'
import type { Session } from '../prisma/session.js'
import { selecting } from '../prisma/values.js'
import { identityOf } from '../prisma/where.js'
import { own, type Row } from '../schema/lookup.js'
import type { Model } from '../schema/metadata.js'

/** The latest values of scalar or translated fields, in rows that are locked or written. By the rows' identity. */
export async function readStored(
  session: Session,
  model: Model,
  keys: Row[],
  names: string[],
): Promise<Map<string, Row>> {
  const translated = names.flatMap((name) => own(model.translated, name) ?? [])
  const columns = [...names.filter((name) => !own(model.translated, name)), ...translated.flatMap(storedFields)]
  const rows = byIdentity(model, await latestRows(session, model, keys, columns))

  const inTables = translated.filter(({ storage }) => storage === 'table')
  if (inTables.length === 0) return rows
  const select = { ...selecting(model.key.fields), ...storedSelection(inTables) }
  for (const row of await findAnyOf(session, model, keys, model.key.fields, { select })) {
    const identity = identityOf(model, row)
    rows.set(identity, { ...row, ...rows.get(identity) })
  }
  return rows
}

/** Whole rows, for events. By their identity. */
export async function readEntities(session: Session, model: Model, keys: Row[]): Promise<Map<string, Row>> {
  const omit = Object.fromEntries(model.key.fields.map((field) => [field, false]))
  return byIdentity(model, await findAnyOf(session, model, keys, model.key.fields, { omit }))
}
