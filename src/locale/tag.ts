import { InvalidLocaleError } from '../errors/translation-errors.js'
import { LIMITS } from '../limits.js'
import { cachedByLocale } from './bounded-cache.js'

// Not Intl.getCanonicalLocales: it also replaces aliases (`tl` by `fil`), differently from one ICU release
// to the next, and these tags are stored.
const WELL_FORMED = new RegExp(
  '^([a-z]{2,3}(?:-[a-z]{3})?)' + // language
    '(-[a-z]{4})?' + // script
    '(-(?:[a-z]{2}|\\d{3}))?' + // region
    '((?:-(?:[a-z\\d]{5,8}|\\d[a-z\\d]{3}))*' + // variants
    '(?:-[a-wyz\\d](?:-[a-z\\d]{2,8})+)*' + // extensions
    '(?:-x(?:-[a-z\\d]{1,8})+)?)$', // private use
  'i',
)

const canonical = cachedByLocale((tag): string | null => {
  const parts = WELL_FORMED.exec(tag.replaceAll('_', '-'))
  if (!parts) return null
  const [, language = '', script = '', region = '', rest = ''] = parts
  const titleCase = script.slice(0, 2).toUpperCase() + script.slice(2).toLowerCase()
  return language.toLowerCase() + titleCase + region.toUpperCase() + rest.toLowerCase()
})

/** The canonical spelling of a BCP 47 tag (`pt-BR` for `pt_br`), or null if it is not one. */
export function parseLocale(tag: unknown): string | null {
  return typeof tag === 'string' && tag.length <= LIMITS.tagLength ? canonical(tag) : null
}

/** The canonical spelling of a BCP 47 tag: `pt-BR` for `pt_br`. Throws `InvalidLocaleError` if it is not one. */
export function normalizeLocale(tag: unknown): string {
  const locale = parseLocale(tag)
  if (locale === null) throw new InvalidLocaleError(tag)
  return locale
}

/** The ways that older systems store a canonical tag, itself first. SQL has to look for each by name. */
export function spellingsOf(locale: string): string[] {
  const lower = locale.toLowerCase()
  return [...new Set([locale, locale.replaceAll('-', '_'), lower, lower.replaceAll('-', '_')])]
}

const WRITTEN_IN_SEVERAL_SCRIPTS = new Set('az bs ff ha kk ks mn ms pa sd sr uz yue zh'.split(' '))

/** A canonical tag and its parents, nearest first: `zh-TW`, `zh-Hant-TW`, `zh-Hant`, `zh`. */
export const lineageOf = cachedByLocale((locale): readonly string[] => {
  const subtags = locale.split('-')
  const lineage = subtags
    .map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'))
    .filter((tag) => parseLocale(tag) !== null)
  const [language = '', second = ''] = subtags
  if (WRITTEN_IN_SEVERAL_SCRIPTS.has(language) && /^(?:[A-Z]{2}|\d{3})$/.test(second)) {
    const { script } = new Intl.Locale(`${language}-${second}`).maximize()
    if (script) lineage.splice(-1, 0, `${language}-${script}-${second}`, `${language}-${script}`)
  }
  return lineage
})
