import { limitMarks } from './normalize.js'
import { checkText, textSettings, type SlugifyOptions, type TextSettings } from './options.js'
import { truncateSlug } from './truncate.js'
import { spellWords } from './words.js'

/** More than any rule looks ahead, so that where the reading stops does not show in the slug. */
const MARGIN = 256

/** The slug of a text: `Hello World!` is `hello-world`. Gives `''` for a text with no letter or digit. */
export function slugify(text: string, options: SlugifyOptions = {}): string {
  checkText(text, 'The text of a slug')
  const settings = textSettings(options)
  const slug = joinWords(firstWords(customized(text, settings), settings), settings.separator, settings.maxLength)
  // With nothing between them, the Korean letters of two words can make one syllable.
  return settings.unicode && settings.separator === '' ? slug.normalize('NFC') : slug
}

function customized(text: string, { transliterator, transliterate, unicode }: TextSettings): string {
  if (!transliterator || !transliterate || unicode) return text
  const result = transliterator(limitMarks(text).normalize('NFC'))
  checkText(result, 'The result of `transliterator`')
  return result
}

/** Spells only as much of a long text as fills the slug. Each try reads eight times more, so the total stays linear. */
function firstWords(text: string, settings: TextSettings): string {
  const enough = 2 * settings.maxLength + MARGIN
  for (let size = 2 * enough; size < text.length; size *= 8) {
    const words = spellWords(text.slice(0, size), settings)
    if (joinWords(words, '', Infinity).length > enough) return words
  }
  return spellWords(text, settings)
}

function joinWords(words: string, separator: string, maxLength: number): string {
  let slug = ''
  let length = 0
  for (let index = 0; index < words.length; index++) {
    const start = index
    for (let code; index < words.length && isInWord((code = words.charCodeAt(index))); index++) {
      if (!isLowSurrogate(code)) length++
    }
    if (index === start) continue
    const word = words.slice(start, index)
    if (length > maxLength) return slug || truncateSlug(word, maxLength, '')
    slug = slug === '' ? word : slug + separator + word
    length += separator.length
  }
  return slug
}

const isInWord = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39) || code >= 0x80

const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff
