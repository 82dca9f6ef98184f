import { BehaviorsError } from '../../../errors/behaviors-error.js'
import type { Session } from '../../../prisma/session.js'
import { fieldOf, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { Sql } from '../../../sql/sql.js'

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
