import { SEPARATOR } from '../../schema/slug-options.js'
import { flag, list, localeTag, type OptionType, text } from '../annotations/read-options.js'

const separator = text('punctuation that is safe in a URL, such as "-", "_" or "."', '-', SEPARATOR)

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
