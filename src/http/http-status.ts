import type { MessageCode } from '../messages/catalog.js'
import { problemOf } from '../messages/problem.js'
import type { HeaderValue } from './header.js'

/** Each code that is not here is a bad request. */
const STATUSES: { [Code in MessageCode]?: number } = {
  NOT_FOUND: 404,
  VERSION_CONFLICT: 409,
  SLUG_UNAVAILABLE: 409,
  UNIQUE_VIOLATION: 409,
  FOREIGN_KEY_VIOLATION: 409,
  WRITE_CONFLICT: 409,
  VERSION_REQUIRED: 428,
  SLUG_AMBIGUOUS: 500,
  UNSUPPORTED_CALL: 500,
  INVALID_CONFIGURATION: 500,
  UNSUPPORTED_PRISMA: 500,
}

export interface HttpStatusOptions {
  /** The request's `If-Match` header, or whether it has one. It turns a version conflict from 409 into 412. */
  ifMatch?: HeaderValue | boolean
}

/** The status for any error that `describeError` knows, and undefined for any other. */
export function httpStatus(error: unknown, { ifMatch }: HttpStatusOptions = {}): number | undefined {
  const problem = problemOf(error)
  if (!problem) return undefined
  // `*` holds for any row that exists, so then the stale version came from elsewhere.
  const conditional = (Boolean(ifMatch) && ifMatch !== '*') || problem.params.header === 'If-Match'
  return problem.code === 'VERSION_CONFLICT' && conditional ? 412 : (STATUSES[problem.code] ?? 400)
}
