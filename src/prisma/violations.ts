import { fieldOf } from '../schema/lookup.js'
import type { Model, Schema, Unique } from '../schema/metadata.js'
import { asPrismaError, causeOf, isUniqueViolation } from './errors.js'

interface Violated {
  model: string
  fields: string[]
}

const VIOLATED = Symbol.for('prisma-behaviors.violated')

/** Whether `error` is a violation of this constraint. PostgreSQL and MySQL name the index, SQLite the columns. */
export function violates(error: unknown, model: Model, unique: Unique): boolean {
  if (!isUniqueViolation(error)) return false
  const { constraint: { index: named, fields } = {}, table, originalMessage = '' } = causeOf(error)
  // The MySQL adapters cut a name at a space or a dot. MySQL 8 puts the table's name before it.
  const index =
    /^Duplicate entry .* for key '(.*)'$/s.exec(originalMessage)?.[1]?.replace(`${model.table}.`, '') ?? named
  if (table !== undefined && table !== model.table) return false
  if (index === 'PRIMARY')
    return unique.index === index && (asPrismaError(error).meta?.modelName ?? model.name) === model.name
  if (index !== undefined) return index === unique.index
  const columns = unique.fields.map((field) => fieldOf(model, field).column)
  return fields?.length === columns.length && fields.every((column) => columns.includes(column.replaceAll('"', '')))
}

/** Whether `error` is a violation of a constraint that the schema does not have under that name. */
export function violatesUnknownIndex(error: unknown, schema: Schema): boolean {
  return isUniqueViolation(error) && findViolated(error, schema) === undefined
}

function findViolated(error: unknown, schema: Schema): Violated | undefined {
  for (const model of Object.values(schema.models)) {
    const unique = model.uniques.find((each) => violates(error, model, each))
    if (unique) return { model: model.name, fields: unique.fields }
  }
  return undefined
}

/** Lets `violatedFields` answer for this error. */
export function noteViolation(error: unknown, schema: Schema): void {
  if (isUniqueViolation(error)) {
    Object.defineProperty(error, VIOLATED, { value: findViolated(error, schema), configurable: true })
  }
}

/** The model and fields of a unique violation that came through an extended client. */
export const violatedFields = (error: unknown): Violated | undefined =>
  (asPrismaError(error) as { [VIOLATED]?: Violated })[VIOLATED]
