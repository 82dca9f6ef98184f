import { BehaviorsError } from '../errors/behaviors-error.js'
import { cachedByLocale } from './bounded-cache.js'
import { currentScope } from './context.js'
import { lineageOf, normalizeLocale } from './tag.js'

export interface LocaleOptions {
  /** Default: `en`. */
  defaultLocale?: string
  /** The locales that may be written. Default: any. */
  locales?: readonly string[]
  /** Tried after a locale and its parents: a list, or a map from a locale to its list. Default: the default locale. */
  fallbackLocales?: readonly string[] | Readonly<Record<string, readonly string[]>>
  /** As a last resort read any locale: the first in `locales`, or else in alphabetical order. Default: false. */
  fallbackAny?: boolean
  /** The current locale where neither `$locale` nor `withLocale` gives one. */
  getLocale?: () => string | null | undefined
}

/** Checked `LocaleOptions`. All tags are canonical. */
export interface LocaleSettings {
  defaultLocale: string
  locales: readonly string[] | undefined
  fallbackAny: boolean
  /** The locales to try for a reader, in order: the locale, its parents, then its fallbacks and theirs. */
  chain(locale: string): readonly string[]
  currentLocale(): string
}

export function localeSettings(options: LocaleOptions = {}): LocaleSettings {
  const defaultLocale = normalizeLocale(options.defaultLocale ?? 'en')
  const locales = options.locales && tagList(options.locales, 'locales')
  if (locales && !locales.includes(defaultLocale)) {
    throw new BehaviorsError(
      'INVALID_CONFIGURATION',
      `The default locale "${defaultLocale}" is not in \`locales\`. Add it, or set \`defaultLocale\` to one of them.`,
    )
  }
  const fallbacksOf = fallbackRule(options.fallbackLocales ?? [defaultLocale], defaultLocale)
  return {
    defaultLocale,
    locales,
    fallbackAny: options.fallbackAny ?? false,
    chain: cachedByLocale((locale) => [...new Set([locale, ...fallbacksOf(locale)].flatMap(lineageOf))]),
    currentLocale: () => currentScope().locale ?? normalizeLocale(options.getLocale?.() || defaultLocale),
  }
}

function fallbackRule(option: object, defaultLocale: string): (locale: string) => readonly string[] {
  if (Array.isArray(option) || typeof option !== 'object') {
    const list = tagList(option, 'fallbackLocales')
    return () => list
  }
  const lists = new Map(
    Object.entries(option).map(([tag, list]) => [normalizeLocale(tag), tagList(list, `fallbackLocales.${tag}`)]),
  )
  return (locale) => lists.get(lineageOf(locale).find((tag) => lists.has(tag)) ?? locale) ?? [defaultLocale]
}

function tagList(list: unknown, option: string): string[] {
  if (!Array.isArray(list)) {
    throw new BehaviorsError('INVALID_CONFIGURATION', `\`${option}\` must be a list of locale tags, such as ['en'].`)
  }
  return [...new Set(list.map(normalizeLocale))]
}
