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
  meta?: { modelName?: string; model?: string; driverAdapterError?: { cause?: DriverCause } }
}

export const asPrismaError = (error: unknown): Partial<PrismaError> => (typeof error === 'object' && error) || {}

export function causeOf(error: unknown): DriverCause {
  const { meta, cause } = asPrismaError(error)
  // A failed COMMIT throws the adapter's error as it is.
  return meta?.driverAdapterError?.cause ?? (cause as DriverCause | undefined) ?? {}
}

export const isPrismaError = (error: unknown): error is Error => asPrismaError(error).clientVersion !== undefined

export const isValidationError = (error: unknown): boolean =>
  asPrismaError(error).name === 'PrismaClientValidationError'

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

/** Gives a failure of our raw SQL the code that it has in a model query, which is what callers look for. */
export function asModelError(error: unknown): unknown {
  const raw = asPrismaError(error)
  if (raw.code !== 'P2010') return error
  if (isWriteConflict(error)) raw.code = 'P2034'
  else if (causeOf(error).kind === 'UniqueConstraintViolation') raw.code = 'P2002'
  return error
}
