import { fieldOf } from '../schema/lookup.js'
import type { Model, Schema, Unique } from '../schema/metadata.js'

interface DriverCause {
  kind?: string
  originalCode?: string
  originalMessage?: string
  table?: string
  constraint?: { index?: string; fields?: string[] }
}

interface PrismaError extends Error {
  code?: string
  clientVersion?: string
  meta?: { modelName?: string; driverAdapterError?: { cause?: DriverCause } }
  [VIOLATED]?: { model: string; fields: string[] }
}

const VIOLATED = Symbol.for('prisma-behaviors.violated')

const asPrismaError = (error: unknown): Partial<PrismaError> => (typeof error === 'object' && error) || {}

function causeOf(error: unknown): DriverCause {
  const { meta, cause } = asPrismaError(error)
  // A failed COMMIT throws the adapter's error as it is.
  return meta?.driverAdapterError?.cause ?? (cause as DriverCause | undefined) ?? {}
}

export const isPrismaError = (error: unknown): error is Error => asPrismaError(error).clientVersion !== undefined

export const isNotFound = (error: unknown): boolean => asPrismaError(error).code === 'P2025'

export const isUniqueViolation = (error: unknown): boolean => asPrismaError(error).code === 'P2002'

/** Those that an adapter may not know: PostgreSQL's deadlock, and MariaDB's under `innodb_snapshot_isolation`. */
const CONFLICT_CODES = ['40P01', '1020']

/** A deadlock or a serialisation failure. */
export function isWriteConflict(error: unknown): boolean {
  const { kind, originalCode = '' } = causeOf(error)
  return (
    asPrismaError(error).code === 'P2034' ||
    kind === 'TransactionWriteConflict' ||
    CONFLICT_CODES.includes(originalCode)
  )
}

/** Another process holds SQLite's write lock. */
export const isBusy = (error: unknown): boolean => /database is locked/.test(causeOf(error).originalMessage ?? '')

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

function findViolated(error: unknown, schema: Schema): PrismaError[typeof VIOLATED] {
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
export const violatedFields = (error: unknown): { model: string; fields: string[] } | undefined =>
  asPrismaError(error)[VIOLATED]

/** Gives a failure of our raw SQL the code that it has in a model query, which is what callers look for. */
export function asModelError(error: unknown): unknown {
  const raw = asPrismaError(error)
  if (raw.code !== 'P2010') return error
  if (isWriteConflict(error)) raw.code = 'P2034'
  else if (causeOf(error).kind === 'UniqueConstraintViolation') raw.code = 'P2002'
  return error
}
