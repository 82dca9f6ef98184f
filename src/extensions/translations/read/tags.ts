import { BehaviorsError, quoted } from '../../../errors/behaviors-error.js'
import { normalizeLocale } from '../../../locale/tag.js'

/** Checks a caller's list of locales, and pairs each with its canonical tag. */
export function tagsOf<Locale extends string>(locales: readonly Locale[]): [given: Locale, tag: string][] {
  if (!Array.isArray(locales)) {
    throw new BehaviorsError(
      'INVALID_ARGUMENT',
      `\`locales\` must be a list of locale tags, such as ['en', 'fr'], but it is ${quoted(locales)}.`,
    )
  }
  return locales.map((given: Locale) => [given, normalizeLocale(given)])
}
