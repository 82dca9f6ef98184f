import { spell } from './letters.js'
import { romanizeHangul } from './scripts/hangul.js'
import { romanizeIndic } from './scripts/indic.js'
import { romanizeKana } from './scripts/kana.js'
import { romanizeThai } from './scripts/thai.js'

/** What transliteration needs to know of one code point. */
export interface Character {
  /** `han` is a word of its own, and `other` is not part of any: a space, punctuation or a symbol. */
  kind: 'upper' | 'lower' | 'uncased' | 'han' | 'other'
  lowerCase: string
  /** In lower case, and in no language's rules. */
  latin: string
  /** For a script that cannot be read letter by letter: spells a run of it. */
  script: ((run: string) => string) | undefined
}

const KINDS = [
  ['other', /[^\p{L}\p{M}\p{N}]/u],
  ['han', /(?!〇)\p{Script=Han}/u],
  ['upper', /[\p{Lu}\p{Lt}]/u],
  ['lower', /\p{Ll}/u],
] as const

const SCRIPTS = [
  [romanizeHangul, /[가-힣]/],
  [romanizeKana, /[ぁ-ヾ]/],
  [romanizeIndic, /(?!\p{N})[\u0900-\u0d7f]/u],
  [romanizeThai, /[\u0e01-\u0e4e]/],
] as const

const OTHER: Character = { kind: 'other', lowerCase: '', latin: '', script: undefined }

/** Pages of 256 code points, filled as they are met. Unicode has no letters from `CACHED_BELOW` on. */
const CACHED_BELOW = 0x40000
const pages = new Array<Character[] | undefined>(CACHED_BELOW >> 8).fill(undefined)

export function characterOf(code: number): Character {
  if (code >= CACHED_BELOW) return OTHER
  const page = (pages[code >> 8] ??= new Array<Character>(256))
  return (page[code & 0xff] ??= describe(String.fromCodePoint(code)))
}

function describe(text: string): Character {
  const kind = KINDS.find(([, pattern]) => pattern.test(text))?.[0] ?? 'uncased'
  if (kind === 'other') return OTHER
  const lowerCase = text.toLowerCase()
  // Accents, and the optional vowel points of Arabic and Hebrew, do not change a slug. Other scripts' marks are vowels.
  const silent = /\p{M}/u.test(text) && (text < '\u0780' || /\p{Script=Inherited}/u.test(text))
  const script = SCRIPTS.find(([, pattern]) => pattern.test(text))?.[0]
  return { kind, lowerCase, latin: silent ? '' : spell(lowerCase), script }
}
