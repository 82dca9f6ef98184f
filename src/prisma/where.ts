import { fieldOf, type Row } from '../schema/lookup.js'
import type { Model, Unique } from '../schema/metadata.js'
import { copyOf, givenKeys, isRow, listOf, pick, valueText } from './values.js'

/** The keys of a `where` that hold further `where`s of the same model. */
export const LOGICAL: readonly string[] = ['AND', 'OR', 'NOT']

/** Identifies a row's values in `fields`, for use in a Map or Set. */
export const identityOf = (model: Model, row: Row, fields: readonly string[] = model.key.fields): string =>
  JSON.stringify(fields.map((name) => valueText(fieldOf(model, name), row[name])))

/** The unique `where` for a row. */
export function uniqueWhere(row: Row, { name, fields }: Unique): Row {
  return fields.length === 1 ? pick(row, fields) : { [name]: pick(row, fields) }
}

/** `where` and more conditions. It stays a valid unique `where` if it was one. */
export const narrowed = (where: Row | undefined, ...conditions: Row[]): Row => ({
  ...copyOf(where),
  AND: [...listOf(where?.AND), ...conditions],
})

/** A unique `where` as an ordinary one, which has no names for compound constraints. */
export function ordinaryWhere(model: Model, where: Row): Row {
  let result = where
  for (const { name, fields } of model.uniques) {
    const { [name]: values, ...rest } = result
    if (fields.length > 1 && isRow(values)) result = narrowed(rest, values)
  }
  return result
}

/** The values that a unique `where` spells out, those of compound constraints included. */
export function valuesIn(model: Model, where: Row): Row {
  const values: Row = {}
  for (const name of givenKeys(where)) {
    const value = where[name]
    const isCompound = model.uniques.some((unique) => unique.name === name && unique.fields.length > 1)
    if (isCompound && isRow(value)) Object.assign(values, value)
    else if (Object.hasOwn(model.fields, name) && !isRow(value)) values[name] = value
  }
  return values
}

/** Matches the rows that have the same values in `fields` as one of `rows`. */
export function whereAnyOf(rows: readonly Row[], fields: readonly string[]): Row {
  const [only] = fields
  if (only !== undefined && (fields.length === 1 || rows.length === 0)) {
    return { [only]: { in: rows.map((row) => row[only]) } }
  }
  return { OR: rows.map((row) => pick(row, fields)) }
}

/** Matches no row. Sending it gets Prisma's own validation, and its own error for a missing row. */
export const nothing = (model: Model): Row => whereAnyOf([], model.key.fields)

/** Pairs two lists of field names: `row`'s values in `from`, under the names in `to`. */
export const renamed = (row: Row, from: readonly string[], to: readonly string[]): Row =>
  Object.fromEntries(to.map((name, index) => [name, row[from[index] ?? name]]))
