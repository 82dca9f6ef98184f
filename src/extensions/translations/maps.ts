import { type LocaleOptions, localeSettings } from '../../locale/settings.js'
import { textsOfJson } from '../../locale/stored-text.js'
import { normalizeLocale } from '../../locale/tag.js'
import { lookupFor, textFrom } from './read/lookup.js'
import { tagsOf } from './read/tags.js'

/** Text by locale. Its keys may have any spelling; `""` and null count as missing. */
type AnyMap = Readonly<Record<string, unknown>> | null | undefined

/** The fallback options of `translatable.configure`, with the same defaults. */
export interface GetTranslationOptions extends Omit<LocaleOptions, 'getLocale'> {
  /** With `false`, only the locale itself is read. Default: true. */
  fallback?: boolean
}

const DEFAULTS = localeSettings()

const textsOf = (map: AnyMap) => textsOfJson(map, DEFAULTS.defaultLocale)

/** The text that a reader of `locale` sees: that locale's, its parents', then the fallbacks'. Null if there is none. */
export function getTranslation(map: AnyMap, locale: string, options?: GetTranslationOptions): string | null {
  const settings = options ? localeSettings(options) : DEFAULTS
  const lookup = lookupFor(settings, normalizeLocale(locale), options?.fallback)
  return textFrom(textsOfJson(map, settings.defaultLocale), lookup)
}

/** Whether the map has text in exactly this locale. */
export function hasTranslation(map: AnyMap, locale: string): boolean {
  return textsOf(map)[normalizeLocale(locale)] !== undefined
}

/** The locales that the map has text in, as canonical tags. */
export function getTranslatedLocales(map: AnyMap): string[] {
  return Object.keys(textsOf(map))
}

/** Those of `locales` that the map has no text in, spelled as they were given. */
export function getMissingLocales<Locale extends string>(map: AnyMap, locales: readonly Locale[]): Locale[] {
  const texts = textsOf(map)
  return tagsOf(locales).flatMap(([given, tag]) => (texts[tag] === undefined ? [given] : []))
}
