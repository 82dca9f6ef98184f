import { BehaviorsError, quoted } from '../../../errors/behaviors-error.js'
import { DEFAULT_MAX_LENGTH, SEPARATOR } from '../../../schema/slug-options.js'
import { type Language, languageOf } from './languages.js'

export interface TransliterateOptions {
  /** The language whose rules apply, as a BCP 47 tag. Default: none. */
  locale?: string
}

export interface SlugifyOptions extends TransliterateOptions {
  /** Between words: `''`, or any of `- . _ ~ ! $ & ( ) * + , ; = : @`. Default: `-`. */
  separator?: string
  /** In code points. Default: 255. */
  maxLength?: number
  /** Default: true. */
  lowercase?: boolean
  /** Whether letters outside ASCII are spelled in it, rather than dropped. Default: true. */
  transliterate?: boolean
  /** Takes the place of the built-in transliteration. */
  transliterator?: (text: string) => string
  /** Keeps the native script, so that nothing is transliterated. Default: false. */
  unicode?: boolean
}

/** Checked `SlugifyOptions`, with their defaults. */
export interface TextSettings extends Required<Omit<SlugifyOptions, 'locale' | 'transliterator'>> {
  transliterator: SlugifyOptions['transliterator']
  language: Language
}

/** Throws if an option is wrong. Other keys are ignored, so a wider set of options can be passed as it is. */
export function textSettings(options: SlugifyOptions): TextSettings {
  checkOptions(options)
  const {
    separator = '-',
    maxLength = DEFAULT_MAX_LENGTH,
    lowercase = true,
    transliterate = true,
    unicode = false,
  } = options
  const { transliterator, locale } = options
  if (separator !== '-') checkSeparator(separator, 'separator')
  if (!(Number.isInteger(maxLength) && maxLength > 0) && maxLength !== Infinity) {
    refuse('`maxLength`', 'a whole number above 0', maxLength)
  }
  if (typeof lowercase !== 'boolean') refuse('`lowercase`', 'true or false', lowercase)
  if (typeof transliterate !== 'boolean') refuse('`transliterate`', 'true or false', transliterate)
  if (typeof unicode !== 'boolean') refuse('`unicode`', 'true or false', unicode)
  if (transliterator !== undefined && typeof transliterator !== 'function') {
    refuse('`transliterator`', 'a function from text to text', transliterator)
  }
  return { separator, maxLength, lowercase, transliterate, transliterator, unicode, language: languageOf(locale) }
}

/** `options` with those of `overrides` that have a value. */
export const overridden = <Options extends SlugifyOptions>(options: Options | undefined, overrides: Options): Options =>
  ({
    ...options,
    ...Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
  }) as Options

export function checkSeparator(value: unknown, option: string): void {
  if (typeof value !== 'string' || !SEPARATOR.test(value)) {
    refuse(`\`${option}\``, 'empty or made of the URL-safe characters - . _ ~ ! $ & ( ) * + , ; = : @', value)
  }
}

export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    refuse('The options', 'an object', options)
  }
}

export function checkText(text: unknown, subject: string): void {
  if (typeof text !== 'string') refuse(subject, 'a string', text)
}

function refuse(subject: string, expected: string, value: unknown): never {
  throw new BehaviorsError('INVALID_ARGUMENT', `${subject} must be ${expected}, not ${quoted(value)}.`)
}
