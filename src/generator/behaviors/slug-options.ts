import { flag, list, localeTag, text, type OptionType } from '../annotations/read-options.js'

export const DEFAULT_MAX_LENGTH = 255

const separator = text('punctuation that is safe in a URL, such as "-", "_" or "."', '-', /^[-._~!$&()*+,;=:@]*$/)

const maxLength: OptionType<number> = {
  expects: 'a whole number above 0',
  example: 80,
  read: (value) => (typeof value === 'number' && Number.isSafeInteger(value) && value > 0 ? value : undefined),
}

const onUpdate: OptionType<'keep' | 'regenerate'> = {
  expects: 'keep or regenerate',
  example: 'regenerate',
  read: (value) => (value === 'keep' || value === 'regenerate' ? value : undefined),
}

export const SLUG_OPTIONS = {
  from: list('title'),
  history: text('the name of a relation', 'slugHistory'),
  separator,
  suffixSeparator: separator,
  maxLength,
  lowercase: flag(false),
  transliterate: flag(false),
  locale: localeTag,
  unicode: flag(true),
  onUpdate,
  unique: flag(false),
  reserved: list(['new', 'edit']),
  fallback: text('text that is not blank', 'untitled'),
}
