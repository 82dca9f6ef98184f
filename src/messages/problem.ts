import { BehaviorsError, type ErrorParams } from '../errors/behaviors-error.js'
import { OptimisticLockError } from '../errors/locking-errors.js'
import { inputFaultOf } from '../prisma/input-fault.js'
import type { MessageCode, MessageParams, Problem } from './catalog.js'
import { ENGLISH } from './english.js'

/** The code and parameters of one of our errors, one of Prisma's, or a problem from `checkTranslations`. */
export function problemOf(error: unknown): Problem | undefined {
  if (typeof error !== 'object' || error === null) return undefined
  if (error instanceof OptimisticLockError && error.conflicts.length > 0) {
    const fields = [...new Set(error.conflicts.map(({ field }) => field))]
    return { code: error.code, params: forJson({ ...error.params, field: fields.join(', ') }), fields }
  }
  if (error instanceof BehaviorsError || isPlainProblem(error))
    return { code: error.code, params: forJson(error.params) }
  const { code, model, fields = [] } = inputFaultOf(error) ?? {}
  return code && { code, fields, params: forJson({ model, field: fields.join(', ') || undefined }) }
}

/** Another library's error may well have the code `NOT_FOUND`, so an error is never taken for one of these. */
function isPlainProblem(value: object): value is { code: MessageCode; params: ErrorParams } {
  const { code, params } = value as { code?: unknown; params?: unknown }
  const known = typeof code === 'string' && Object.hasOwn(ENGLISH, code)
  return known && !('stack' in value) && typeof params === 'object' && params !== null
}

function forJson(params: ErrorParams): MessageParams {
  const entries = Object.entries(params).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, typeof value === 'number' ? value : String(value)] as const],
  )
  return Object.fromEntries(entries)
}
