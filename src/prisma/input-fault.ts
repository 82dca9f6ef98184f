import { stripVTControlCharacters } from 'node:util'
import { asPrismaError, causeOf, isValidationError, isWriteConflict } from './errors.js'
import { violatedFields } from './violations.js'

/** Our names for those of Prisma's errors that a user's input can cause. */
export type DatabaseCode =
  | 'UNIQUE_VIOLATION'
  | 'NOT_NULL_VIOLATION'
  | 'FOREIGN_KEY_VIOLATION'
  | 'VALUE_OUT_OF_RANGE'
  | 'NOT_FOUND'
  | 'WRITE_CONFLICT'

interface InputFault {
  code: DatabaseCode
  model?: string
  fields: string[]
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
export function inputFaultOf(error: unknown): InputFault | undefined {
  const { name, message, meta, code: prismaCode } = asPrismaError(error)
  if (isValidationError(error)) return refusedArgument(String(message))
  if (isWriteConflict(error)) return { code: 'WRITE_CONFLICT', fields: [] }
  const violated = violatedFields(error)
  if (violated) return { code: 'UNIQUE_VIOLATION', ...violated }

  const code = name === 'PrismaClientKnownRequestError' ? CODES.get(prismaCode) : undefined
  if (code === undefined) return undefined
  // For a failed `connect`, `model` is the one that has no such row and `modelName` the one that was called.
  const model = meta?.model ?? meta?.modelName
  const fields = code === 'UNIQUE_VIOLATION' || code === 'NOT_NULL_VIOLATION' ? constraintFields(error) : []
  return { code, model, fields }
}

/** Prisma refuses null for a required field, or a huge integer, before the database can, and says so only in its last line. */
function refusedArgument(message: string): InputFault | undefined {
  const lastLine = stripVTControlCharacters(message.slice(message.lastIndexOf('\n') + 1))
  if (lastLine.startsWith('Unable to fit ')) return { code: 'VALUE_OUT_OF_RANGE', fields: [] }
  const field = /^Argument `(\w+)` must not be null\.$/.exec(lastLine)?.[1]
  return field === undefined ? undefined : { code: 'NOT_NULL_VIOLATION', fields: [field] }
}

/** Without the schema there are only columns, or an index that by default is named `<table>_<columns>_key`. */
function constraintFields(error: unknown): string[] {
  const { constraint, originalMessage = '', table = asPrismaError(error).meta?.modelName } = causeOf(error)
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
