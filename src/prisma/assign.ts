import { chunksOf } from '../lists.js'
import { fieldOf, type Row } from '../schema/lookup.js'
import type { Model } from '../schema/metadata.js'
import { join, raw, sql } from '../sql/sql.js'
import { batchesOf } from './rows.js'
import type { Session } from './session.js'

/** Gives each row its own value of one text or JSON field, as text. Nothing else changes, not even `@updatedAt`. */
export async function assignEach(
  session: Session,
  model: Model,
  field: string,
  values: readonly [key: Row, value: string | null][],
) {
  const { names } = session
  const by = model.key.fields
  const isJson = fieldOf(model, field).type === 'Json'
  const cast = (value: string | null) => (isJson && value !== null ? session.dialect.jsonValue(value) : value)
  for (const batch of chunksOf(values, 100)) {
    const cases = batch.map(([key, value]) => sql`WHEN ${names.anyOf(model, [key], by)} THEN ${cast(value)}`)
    const where = names.anyOf(
      model,
      batch.map(([key]) => key),
      by,
    )
    await session.execute(
      sql`UPDATE ${names.table(model)} SET ${names.column(model, field)} = CASE ${join(cases, ' ')} END WHERE ${where}`,
    )
  }
}

/** Adds to a number field of these rows. Nothing else changes, not even `@updatedAt`. */
export async function addToEach(session: Session, model: Model, field: string, keys: readonly Row[], amount: 1 | -1) {
  const { names } = session
  const column = names.column(model, field)
  for (const batch of batchesOf(session, keys, model.key.fields)) {
    const where = names.anyOf(model, batch, model.key.fields)
    await session.execute(
      sql`UPDATE ${names.table(model)} SET ${column} = ${column} + ${raw(String(amount))} WHERE ${where}`,
    )
  }
}
