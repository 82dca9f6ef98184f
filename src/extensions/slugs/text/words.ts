import { isNormal, limitMarks, normalize, SYMBOLS } from './normalize.js'
import type { TextSettings } from './options.js'
import { romanize } from './romanize.js'

const NOT_ASCII = /[\u0080-\uffff]/
const APOSTROPHES = /['‘’ʹʻʼʽʾʿ׳״]/g
const LONE_SURROGATES = /\p{Cs}/gu
const FOREIGN_LETTERS = /(?![\0-\x7f])[\p{L}\p{M}\p{N}]/gu
const NOT_ASCII_RUNS = /[\u0080-\uffff]{1,256}/g
/** A mark that follows no letter goes with the gap before it. */
const GAPS = /(?:^|[^\p{L}\p{M}\p{N}]{1,256})\p{M}{1,1024}|[^\p{L}\p{M}\p{N}]{1,256}/gu

/** The words of a text as they stand in its slug. All between them is ASCII, and neither a letter nor a digit. */
export function spellWords(text: string, settings: TextSettings): string {
  if (settings.unicode) return nativeWords(readable(text), settings)
  const ascii = NOT_ASCII.test(text) ? asciiWords(readable(text), settings) : text
  const words = ascii.includes("'") ? ascii.replaceAll("'", '') : ascii
  return settings.lowercase ? words.toLowerCase() : words
}

/** Symbols go first, or normalising would spell out `™`. So do lone surrogates, or two could meet and make a letter. */
function readable(text: string): string {
  if (isNormal(text)) return text
  return normalize(text.replace(LONE_SURROGATES, ' ').replaceAll('´', "'").replace(SYMBOLS, ' '))
}

function asciiWords(text: string, { transliterate, transliterator, language }: TextSettings): string {
  const spelled = transliterate && !transliterator ? romanize(text, language) : text.replace(FOREIGN_LETTERS, '')
  return NOT_ASCII.test(spelled) ? spelled.replace(APOSTROPHES, '').replace(NOT_ASCII_RUNS, ' ') : spelled
}

function nativeWords(text: string, { lowercase, language }: TextSettings): string {
  // The gaps are spaces before the case changes, since a sigma before a full stop and a letter would not count as final.
  let words = composed(limitMarks(text.replace(APOSTROPHES, '')).replace(GAPS, ' '))
  if (!lowercase) return words
  if (language.dotlessI) words = words.replaceAll('I', 'ı')
  return composed(words.replaceAll('İ', 'i').toLowerCase())
}

const composed = (text: string): string => limitMarks(text.normalize('NFC'))
