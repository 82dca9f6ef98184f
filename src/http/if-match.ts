import { BehaviorsError, type ErrorCode } from '../errors/behaviors-error.js'
import { LIMITS } from '../limits.js'
import { versionInTag } from './etag.js'
import { headerText, type HeaderValue } from './header.js'

export interface IfMatchOptions {
  /** Give a BigInt, for a version that may pass 2^53. Default: false. */
  bigint?: boolean
  /** Accept `W/"3"`, for a proxy that weakens ETags when it compresses. HTTP itself does not. Default: false. */
  weak?: boolean
}

const LIST_ITEM = /[\t ,]*(W\/)?"([!#-~\x80-\xff]*)"[\t ]*(?:,|$)/gy

const refusal = (code: ErrorCode, problem: string) =>
  new BehaviorsError(code, `The If-Match header ${problem}`, { header: 'If-Match' })

/**
 * The version that an `If-Match` header expects, for `where`. Undefined only without a header, or for `*`.
 * Any other header that does not name exactly one version throws, so that it never leads to an unguarded write.
 */
export function versionFromIfMatch(
  header: HeaderValue,
  options?: IfMatchOptions & { bigint?: false },
): number | undefined
export function versionFromIfMatch(header: HeaderValue, options: IfMatchOptions & { bigint: true }): bigint | undefined
export function versionFromIfMatch(header: HeaderValue, options?: IfMatchOptions): number | bigint | undefined
export function versionFromIfMatch(header: HeaderValue, options: IfMatchOptions = {}): number | bigint | undefined {
  if (header === undefined || header === null) return undefined
  const text = headerText(header) ?? ''
  if (text.length > LIMITS.headerLength) throw refusal('LIMIT_EXCEEDED', `is over ${LIMITS.headerLength} characters.`)
  if (text.trim() === '*') return undefined

  const versions = entityTags(text).map(([, weak, opaque = '']) =>
    weak && !options.weak ? undefined : versionInTag(opaque),
  )
  const [version, another] = [...new Set(versions)].filter((each) => each !== undefined)
  if (version === undefined)
    throw refusal('VERSION_CONFLICT', 'holds no strong ETag of a version, so it matches no row.')
  if (another !== undefined) throw refusal('INVALID_VERSION', 'names several versions. Send the one that was read.')
  if (options.bigint) return version
  if (Number.isSafeInteger(Number(version))) return Number(version)
  throw refusal(
    'VERSION_CONFLICT',
    'names a version too large for a number. For a BigInt field, pass { bigint: true }.',
  )
}

function entityTags(text: string): RegExpExecArray[] {
  const tags = [...text.matchAll(LIST_ITEM)]
  const last = tags.at(-1)
  if (last && /^[\t ,]*$/.test(text.slice(last.index + last[0].length))) return tags
  throw refusal('INVALID_VERSION', 'is malformed. Send the ETag as it was received, with its quotes.')
}
