import type { LocaleSettings } from '../../../locale/settings.js'
import type { Texts } from '../../../locale/stored-text.js'

/** Where to look for a text, in order. It is plain data, because it travels in a call's arguments. */
export interface Lookup {
  /** The first is the reader's own. */
  locales: readonly string[]
  /** Whether a base column comes next. */
  base: boolean
  /** The last resort. `any` is every stored locale, in alphabetical order. */
  rest: readonly string[] | 'any'
}

export const exactly = (locale: string): Lookup => ({ locales: [locale], base: false, rest: [] })

export function lookupFor(settings: LocaleSettings, locale: string, fallback = true): Lookup {
  if (!fallback) return exactly(locale)
  const locales = settings.chain(locale)
  if (!settings.fallbackAny) return { locales, base: true, rest: [] }
  return { locales, base: true, rest: settings.locales?.filter((each) => !locales.includes(each)) ?? 'any' }
}

/** The locales that a lookup can reach, or undefined if it can reach any. */
export const localesOf = ({ locales, rest }: Lookup): readonly string[] | undefined =>
  rest === 'any' ? undefined : [...locales, ...rest]

export function textFrom(texts: Texts, lookup: Lookup): string | null {
  for (const locale of localesOf(lookup) ?? [...lookup.locales, ...Object.keys(texts).sort()]) {
    if (texts[locale] !== undefined) return texts[locale]
  }
  return null
}
