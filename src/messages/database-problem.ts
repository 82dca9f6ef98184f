import { stripVTControlCharacters } from 'node:util'
import { isWriteConflict, violatedFields } from '../prisma/errors.js'
import type { DatabaseCode, Problem } from './catalog.js'

interface PrismaError {
  name?: unknown
  code?: unknown
  message?: unknown
  meta?: {
    modelName?: string
    model?: string
    driverAdapterError?: {
      cause?: { table?: string; originalMessage?: string; constraint?: { fields?: string[]; index?: string } }
    }
  }
}

const CODES = new Map<unknown, DatabaseCode>([
  ['P2000', 'VALUE_OUT_OF_RANGE'],
  ['P2002', 'UNIQUE_VIOLATION'],
  ['P2003', 'FOREIGN_KEY_VIOLATION'],
  ['P2011', 'NOT_NULL_VIOLATION'],
  ['P2020', 'VALUE_OUT_OF_RANGE'],
  ['P2025', 'NOT_FOUND'],
])

/** What one of Prisma's errors says about the input. Its message, which quotes the call and its file, is left behind. */
export function databaseProblem(error: PrismaError): Problem | undefined {
  if (error.name === 'PrismaClientValidationError') return refusedArgument(String(error.message))
  if (isWriteConflict(error)) return problem('WRITE_CONFLICT', undefined, [])
  const violated = violatedFields(error)
  if (violated) return problem('UNIQUE_VIOLATION', violated.model, violated.fields)
  const code = error.name === 'PrismaClientKnownRequestError' ? CODES.get(error.code) : undefined
  if (code === undefined) return undefined
  // For a failed `connect`, `model` is the one that has no such row and `modelName` the one that was called.
  const model = error.meta?.model ?? error.meta?.modelName
  const fields = code === 'UNIQUE_VIOLATION' || code === 'NOT_NULL_VIOLATION' ? constraintFields(error) : []
  return problem(code, model, fields)
}

function problem(code: DatabaseCode, model: string | undefined, fields: readonly string[]): Problem {
  return { code, fields, params: { ...(model && { model }), ...(fields.length > 0 && { field: fields.join(', ') }) } }
}

/** Prisma refuses null for a required field, or a huge integer, before the database can, and says so only in its last line. */
function refusedArgument(message: string): Problem | undefined {
  const lastLine = stripVTControlCharacters(message.slice(message.lastIndexOf('\n') + 1))
  if (lastLine.startsWith('Unable to fit ')) return problem('VALUE_OUT_OF_RANGE', undefined, [])
  const field = /^Argument `(\w+)` must not be null\.$/.exec(lastLine)?.[1]
  return field === undefined ? undefined : problem('NOT_NULL_VIOLATION', undefined, [field])
}

/** Without the schema there are only columns, or an index that by default is named `<table>_<columns>_key`. */
function constraintFields({ meta }: PrismaError): string[] {
  const { constraint, originalMessage = '', table = meta?.modelName } = meta?.driverAdapterError?.cause ?? {}
  if (constraint?.fields) return constraint.fields.map((column) => column.replaceAll('"', ''))
  // PostgreSQL's adapter does not pass on the column of a not-null violation.
  const nullColumn = /^null value in column "([^"]+)"/.exec(originalMessage)?.[1]
  if (nullColumn) return [nullColumn]
  const index = constraint?.index ?? ''
  if (!index.startsWith(`${table}_`) || !index.endsWith('_key')) return []
  const columns = index.slice(`${table}_`.length, -'_key'.length)
  // `tenantId_slug` is two columns, but `first_name` may be one, and no name is better than a wrong one.
  return /^[^_]+$|[a-z][A-Z]/.test(columns) ? columns.split('_') : []
}
