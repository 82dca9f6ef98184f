import { languageOf } from './languages.js'
import { changeBetween, isNormal, normalize, SYMBOLS } from './normalize.js'
import { checkOptions, checkText, type TransliterateOptions } from './options.js'
import { romanize } from './romanize.js'

/** Spells a text's letters and digits in ASCII: `Привет!` is `Privet!`. Case, spaces, punctuation and symbols stay. */
export function transliterate(text: string, options: TransliterateOptions = {}): string {
  checkText(text, 'The text to transliterate')
  checkOptions(options)
  const language = languageOf(options.locale)
  if (isNormal(text)) return romanize(text, language)
  return changeBetween(text, SYMBOLS, (part) => romanize(normalize(part), language))
}
