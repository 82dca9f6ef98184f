import { LIMITS } from '../limits.js'
import { isStorable } from '../locale/stored-text.js'
import { normalizeLocale, parseLocale } from '../locale/tag.js'
import type { MessageParams, TranslationProblemCode } from '../messages/catalog.js'
import { isLongerThan } from './length.js'

/** Tags may have any spelling, here and in the map. */
export interface TranslationRules {
  /** Each must have a text that is neither empty nor null. */
  requiredLocales?: readonly string[]
  /** The only locales that may be keys. Default: any. */
  allowedLocales?: readonly string[]
  /** The most characters in each text. */
  maxLength?: number
}

/** One thing that is wrong with a map. `describeError` puts it into words. */
export interface TranslationProblem {
  code: TranslationProblemCode
  /** The canonical tag, or the key itself if it is no tag. Absent for a problem of the whole map. */
  locale?: string
  params: MessageParams
}

/** The problems of a translation map; none if it is valid. */
export function checkTranslations(value: unknown, rules: TranslationRules = {}): TranslationProblem[] {
  const required = new Set(rules.requiredLocales?.map(normalizeLocale))
  const allowed = rules.allowedLocales?.map(normalizeLocale)
  if (!isPlainObject(value)) return [{ code: 'NOT_A_MAP', params: {} }]
  const keys = Object.keys(value).filter((key) => value[key] !== undefined)
  if (keys.length > LIMITS.localesPerMap) return [{ code: 'TOO_MANY_LOCALES', params: { limit: LIMITS.localesPerMap } }]

  const problems: TranslationProblem[] = []
  const report = (code: TranslationProblemCode, locale: string, params?: MessageParams) =>
    problems.push({ code, locale, params: { locale, ...params } })
  const seen = new Set<string>()
  for (const key of keys) {
    const locale = parseLocale(key)
    // `set` looks like a tag, but in `data` it is Prisma's operator.
    if (locale === null || key === 'set') {
      report('INVALID_LOCALE', key.slice(0, LIMITS.tagLength))
      continue
    }
    const text = value[key]
    const { maxLength = Infinity } = rules
    if (seen.has(locale)) report('DUPLICATE_LOCALE', locale)
    else if (allowed && !allowed.includes(locale)) report('LOCALE_NOT_ALLOWED', locale, { allowed: allowed.join(', ') })
    seen.add(locale)
    if (text === null || text === '') continue
    required.delete(locale)
    if (typeof text !== 'string') report('NOT_TEXT', locale)
    else if (!isStorable(text)) report('INVALID_CHARACTER', locale)
    else if (isLongerThan(text, maxLength)) report('TEXT_TOO_LONG', locale, { maxLength })
  }
  for (const locale of required) report('LOCALE_REQUIRED', locale)
  return problems
}

/** Not compared with `Object.prototype`: under Jest a parsed body comes from another realm. */
function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
