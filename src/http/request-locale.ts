import { parse as parseCookies } from 'cookie'
import { localeSettings } from '../locale/settings.js'
import { parseLocale } from '../locale/tag.js'
import { type HeaderValue, preferenceText } from './header.js'
import { matchLocale } from './match-locale.js'
import { negotiateLocale, type NegotiationOptions } from './negotiate-locale.js'

export interface RequestLocaleOptions extends NegotiationOptions {
  /** A query parameter that overrides the cookie and `Accept-Language`, such as `lang`. Default: none. */
  queryParameter?: string
  /** A cookie that overrides `Accept-Language`. Default: none. */
  cookie?: string
}

export interface RequestLocale {
  locale: string
  /** Whether the request says anything of its language. */
  stated: boolean
  /** The request headers that the choice depends on. */
  vary: readonly string[]
}

type ChooseLocale = (url: string, header: (name: string) => HeaderValue) => RequestLocale

/** Checks the options once, and gives the function that chooses each request's locale. */
export function localeChooser({ queryParameter, cookie, ...options }: RequestLocaleOptions): ChooseLocale {
  const { locales, defaultLocale } = localeSettings({ locales: options.locales, defaultLocale: options.defaultLocale })
  const vary = cookie ? ['Accept-Language', 'Cookie'] : ['Accept-Language']

  function onOffer(value: string | null | undefined): string | undefined {
    const tag = parseLocale(value)
    if (tag === null) return undefined
    return locales ? matchLocale(tag, locales) : tag
  }

  return (url, header) => {
    const override =
      onOffer(queryParameter && queryOf(url).get(queryParameter)) ??
      onOffer(cookie && parseCookies(preferenceText(header('cookie')))[cookie]?.replace(/^"(.*)"$/, '$1'))
    if (override) return { locale: override, stated: true, vary }
    const accepted = preferenceText(header('accept-language')).trim()
    // Node's fetch sends `*` where the caller sets nothing.
    const stated = accepted !== '' && accepted !== '*'
    return { locale: negotiateLocale(accepted, { locales, defaultLocale }), stated, vary }
  }
}

/** Not `new URL`, which throws on some targets that a server accepts. */
const queryOf = (url: string) => new URLSearchParams(/^[^?#]*\?([^#]*)/.exec(url)?.[1])
