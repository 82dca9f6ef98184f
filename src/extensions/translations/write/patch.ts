import { quoted } from '../../../errors/behaviors-error.js'
import { fieldError } from '../../../errors/field-error.js'
import { InvalidLocaleError, InvalidTranslationError } from '../../../errors/translation-errors.js'
import { LIMITS } from '../../../limits.js'
import type { LocaleSettings } from '../../../locale/settings.js'
import { isStorable, type Texts } from '../../../locale/stored-text.js'
import { parseLocale } from '../../../locale/tag.js'
import { givenKeys, isNullMarker, isRow, withoutSet } from '../../../prisma/values.js'

/** What one write does to one field. */
export interface Patch {
  /** By canonical tag. Null removes the locale. */
  texts: Map<string, string | null>
  /** Whether the locales that it does not name are removed too. */
  replaces: boolean
}

/** The key under which `replaceTranslations` puts a map in `data`. No locale tag looks like it. */
export const REPLACE = '$replace'

interface Place {
  model: string
  field: string
}

/** Reads and checks the value of a translatable field in `data`. */
export function parsePatch(input: unknown, place: Place, settings: LocaleSettings): Patch {
  const given = withoutSet(input)
  if (isNullMarker(given)) return { texts: new Map(), replaces: true }
  const replaces = isRow(given) && Object.hasOwn(given, REPLACE)
  const value = replaces ? given[REPLACE] : given
  const map = typeof value === 'string' || value === null ? { [settings.currentLocale()]: value } : value
  if (!isRow(map) || Object.prototype.toString.call(map) !== '[object Object]') {
    throw new InvalidTranslationError(`give text, null, or a map from locales to those, not ${quoted(map)}.`, place)
  }

  const tags = givenKeys(map)
  assertFewEnough(tags.length, place)
  const texts = new Map<string, string | null>()
  for (const tag of tags) {
    const locale = parseLocale(tag)
    const text = map[tag]
    if (locale === null) throw new InvalidLocaleError(tag, place)
    const problem = texts.has(locale) ? 'is given twice, in two spellings' : problemWith(text)
    if (problem) throw new InvalidTranslationError(`the translation for ${locale} ${problem}.`, { ...place, locale })
    // A locale that is no longer allowed can still be removed.
    if (text) assertAllowed(locale, settings.locales, place)
    texts.set(locale, (text as string | null) || null)
  }
  return { texts, replaces }
}

function problemWith(text: unknown): string | undefined {
  if (typeof text !== 'string') return text === null ? undefined : `must be text or null, not ${quoted(text)}`
  return isStorable(text) ? undefined : 'holds a NUL character or half a surrogate pair, which cannot be stored'
}

export function assertAllowed(locale: string, allowed: readonly string[] | undefined, place: Place): void {
  if (allowed && !allowed.includes(locale)) throw new InvalidLocaleError(locale, { ...place, allowed })
}

export function assertFewEnough(locales: number, { model, field }: Place): void {
  const limit = LIMITS.localesPerMap
  if (locales <= limit) return
  throw fieldError('LIMIT_EXCEEDED', { name: model }, field, `a map holds at most ${limit} locales.`, { limit })
}

/** A patch's text for a locale: null if it removes it, undefined if it leaves it alone. */
export function patchedText({ texts, replaces }: Patch, locale: string): string | null | undefined {
  return texts.has(locale) ? texts.get(locale) : replaces ? null : undefined
}

/** The locales whose text a patch changes. */
export function changesOf(
  patch: Patch,
  before: Texts,
): { locale: string; oldValue: string | null; newValue: string | null }[] {
  return [...new Set([...patch.texts.keys(), ...Object.keys(before)])].flatMap((locale) => {
    const [oldValue, newValue] = [before[locale] ?? null, patchedText(patch, locale)]
    return newValue === undefined || newValue === oldValue ? [] : [{ locale, oldValue, newValue }]
  })
}
