import { BehaviorsError, quoted } from '../errors/behaviors-error.js'
import { normalizeLocale } from '../locale/tag.js'

/**
 * The strong ETag of a version: `"3"`. Give the locale of a translated response, `"3-fr"`, so that a cache
 * does not revalidate one language with the tag of another.
 */
export function etag(version: number | bigint, locale?: string): string {
  if (typeof version !== 'bigint' && !Number.isSafeInteger(version)) {
    throw new BehaviorsError(
      'UNSUPPORTED_CALL',
      `etag() got ${quoted(version)}, which is not a version. Pass the row's version field, and select it in the query.`,
    )
  }
  return locale === undefined ? `"${version}"` : `"${version}-${normalizeLocale(locale)}"`
}

/** The version in the quoted part of an ETag, if `etag` could have made it. A proxy may have added `-gzip`. */
export function versionInTag(opaque: string): bigint | undefined {
  const digits = /^(0|-?[1-9]\d{0,18})(?:-[a-z][a-z\d-]*)?$/i.exec(opaque)?.[1]
  if (digits === undefined) return undefined
  const version = BigInt(digits)
  return BigInt.asIntN(64, version) === version ? version : undefined
}
