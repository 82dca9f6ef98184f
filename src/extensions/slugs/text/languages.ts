import { cachedByLocale } from '../../../locale/bounded-cache.js'
import { normalizeLocale } from '../../../locale/tag.js'
import { table } from './table.js'

/** Letters that are spelled otherwise in some places. `pattern` finds them, and `spellings` has each in lower case. */
export interface ContextRule {
  pattern: RegExp
  spellings: ReadonlyMap<string, string>
}

/** How a language departs from the default spellings. */
export interface Language {
  letters: ReadonlyMap<string, string>
  rule?: ContextRule
  /** Whether the lower case of `I` is `ı`. */
  dotlessI?: boolean
}

const NO_LANGUAGE: Language = { letters: new Map() }
const PLAIN_VOWELS = table('ä:a ö:o ü:u')

/** German is not here, because its `ae`, `oe` and `ue` are the default. */
const RULES: Record<string, Language> = {
  'af br ca cs cy es et eu fi fr fy ga gl hu is it ku nl oc pl pt ro sk sl sq sv tk vi zh': { letters: PLAIN_VOWELS },
  'az crh tr': { letters: PLAIN_VOWELS, dotlessI: true },
  'da nb nn no': { letters: table('ø:oe å:aa') },
  'bs cnr hr sr': { letters: table('đ:dj ж:z х:h ц:c ч:c џ:dz ш:s') },
  mk: { letters: table('х:h ц:c џ:dj') },
  be: { letters: table('г:h ў:w') },
  // The official system of 2009.
  bg: {
    letters: table('х:h щ:sht ъ:a ь:y'),
    rule: { pattern: /ия(?![\p{L}\p{M}])/giu, spellings: table('ия:ia') },
  },
  // The official system of 2010.
  uk: {
    letters: table('г:h и:y є:ie ї:i й:i ю:iu я:ia'),
    rule: {
      pattern: /зг|(?<![\p{L}\p{M}]['’]?)[єїйюя]/giu,
      spellings: table('зг:zgh є:ye ї:yi й:y ю:yu я:ya'),
    },
  },
  'fa ur': { letters: table('ث:s ذ:z ض:z و:v ة:h') },
}

const LANGUAGES = new Map(
  Object.entries(RULES).flatMap(([codes, language]) => codes.split(' ').map((code) => [code, language] as const)),
)

const byTag = cachedByLocale((tag) => LANGUAGES.get(tag.split('-')[0]!) ?? NO_LANGUAGE)

/** Throws `InvalidLocaleError` for a malformed tag. A language with no rules of its own gets the defaults. */
export function languageOf(locale: string | undefined): Language {
  return locale === undefined ? NO_LANGUAGE : byTag(normalizeLocale(locale))
}
