import Negotiator from 'negotiator'
import { parseLocale } from '../locale/tag.js'
import { type HeaderValue, preferenceText } from './header.js'
import { matchLocale } from './match-locale.js'

export interface NegotiationOptions {
  /** The locales on offer. Default: whichever the client asks for. */
  locales?: readonly string[]
  /** For a client that asks for none of them. Default: `en`. */
  defaultLocale?: string
}

const HAS_REFUSAL = /q="?0(?!\.\d*[1-9])/i

const parser = (header: string) => new Negotiator({ headers: { 'accept-language': header } })

const canonical = (tags: readonly string[]) => [...new Set(tags.map(parseLocale))].filter((tag) => tag !== null)

/** The canonical tag of the best locale for an `Accept-Language` header. Never throws. */
export function negotiateLocale(header: HeaderValue, options: NegotiationOptions = {}): string {
  const defaultLocale = parseLocale(options.defaultLocale) ?? 'en'
  const text = preferenceText(header).replaceAll('_', '-')
  const ranges = parser(text).languages()
  if (!options.locales) return parseLocale(ranges.find((range) => range === '*' || parseLocale(range))) ?? defaultLocale

  const named = canonical(ranges)
  const offered = withoutRefused(canonical([defaultLocale, ...options.locales]), text)
  const unnamed = offered.filter((locale) => !named.includes(locale))
  // A locale that the client names anywhere is a better guess than another region of the same language.
  const ranked = [...named.filter((tag) => offered.includes(tag)), ...unnamed]
  for (const range of new Set(ranges)) {
    const tag = parseLocale(range)
    const match = range === '*' ? unnamed[0] : tag && matchLocale(tag, ranked)
    if (match) return match
  }
  return offered[0] ?? defaultLocale
}

function withoutRefused(locales: string[], header: string): string[] {
  if (!HAS_REFUSAL.test(header)) return locales
  // With a wildcard in front, the parser drops only what the header gives q=0 by name.
  const accepted = new Set(parser(`*,${header}`).languages(locales))
  return locales.filter((locale) => accepted.has(locale))
}
