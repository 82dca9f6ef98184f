import { fieldOf, modelOf, type Row } from '../../schema/lookup.js'
import type { Model, Schema } from '../../schema/metadata.js'
import { givenKeys, isGiven, isRow, withoutSet } from '../values.js'
import { valuesIn } from '../where.js'

/** Stands for a value that only the database can tell, once the row is written. */
export const UNKNOWN = Symbol('unknown')

/** The relations whose foreign key includes `field`. */
const relationsHolding = (model: Model, field: string) =>
  Object.entries(model.relations).filter(([, relation]) => relation.foreignKey?.fields.includes(field))

/** Whether `data` may change a field, directly or through a relation. */
export function writesField(model: Model, data: Row, field: string): boolean {
  return isGiven(data[field]) || relationsHolding(model, field).some(([name]) => isGiven(data[name]))
}

/** The value that `data` gives a field: directly, as `{ set }`, or by a `connect`. Undefined if it gives none. */
export function writtenValue(schema: Schema, model: Model, data: Row, field: string): unknown {
  if (isGiven(data[field])) {
    const value = withoutSet(data[field])
    return isRow(value) ? UNKNOWN : value
  }
  for (const [name, relation] of relationsHolding(model, field)) {
    const operations = data[name]
    if (!isRow(operations) || !relation.foreignKey) continue
    if (givenKeys(operations).length !== 1 || !isRow(operations.connect)) return UNKNOWN
    const { fields, references } = relation.foreignKey
    return (
      valuesIn(modelOf(schema, relation.model), operations.connect)[references[fields.indexOf(field)] ?? ''] ?? UNKNOWN
    )
  }
  return undefined
}

/** The value that a field of a new row will have. */
export function createdValue(schema: Schema, model: Model, data: Row, name: string): unknown {
  const value = writtenValue(schema, model, data, name)
  if (value !== undefined) return value
  const field = fieldOf(model, name)
  return field.generated || field.updatedAt ? UNKNOWN : (field.default ?? (field.optional ? null : UNKNOWN))
}
