import type { MessageCode } from './catalog.js'

const SERVER_FAULT = 'Something went wrong on our side.'

/**
 * For end users, where an error's own `message` is for developers. The last text of each list has only
 * placeholders that are always there.
 */
export const ENGLISH: Record<MessageCode, string | readonly string[]> = {
  VERSION_CONFLICT: [
    'Someone else changed {field} of this {model}. Reload it and try again.',
    'Someone else changed this {model}. Reload it and try again.',
    'This is not the current version. Reload and try again.',
  ],
  VERSION_REQUIRED: [
    'Send the version of the {model} that you are changing.',
    'Send the version that you are changing.',
  ],
  INVALID_VERSION: ['The {header} header must hold one ETag, as it was received.', 'The version is not valid.'],
  INVALID_LOCALE: ['"{locale}" is not a locale tag.', 'The locale is not valid.'],
  LOCALE_NOT_ALLOWED: [
    'The locale "{locale}" is not available. Use one of: {allowed}.',
    'The locale is not available.',
  ],
  INVALID_TRANSLATION: [
    'The "{locale}" translation of {field} is not valid.',
    'The translations of {field} are not valid.',
    'The translations are not valid.',
  ],
  SLUG_UNAVAILABLE: ['No free {field} was found for this {model}. Try again.', 'No free slug was found. Try again.'],
  LIMIT_EXCEEDED: ['The {header} header is too long.', 'The request is too large.'],
  INVALID_ARGUMENT: 'The request is not valid.',
  SLUG_AMBIGUOUS: SERVER_FAULT,
  UNSUPPORTED_CALL: SERVER_FAULT,
  INVALID_CONFIGURATION: SERVER_FAULT,
  UNSUPPORTED_PRISMA: SERVER_FAULT,

  NOT_A_MAP: 'Must be an object with a text for each locale.',
  TOO_MANY_LOCALES: ['Must have at most {limit} locales.', 'Has too many locales.'],
  DUPLICATE_LOCALE: ['The locale "{locale}" is given twice.', 'A locale is given twice.'],
  NOT_TEXT: ['The "{locale}" translation must be text or null.', 'A translation must be text or null.'],
  INVALID_CHARACTER: [
    'The "{locale}" translation has a character that cannot be stored.',
    'A translation has a character that cannot be stored.',
  ],
  TEXT_TOO_LONG: ['The "{locale}" translation must have at most {maxLength} characters.', 'A translation is too long.'],
  LOCALE_REQUIRED: ['The "{locale}" translation is required.', 'A required translation is missing.'],

  // API clients match on these two.
  IS_TRANSLATIONS: 'Must be a valid translation map (e.g. { "en": "Hello", "fr": "Bonjour" })',
  IS_TRANSLATIONS_REQUIRED: 'Must be a valid translation map with required locales: {required}',
  IS_SLUG: '{field} must be a slug such as "{example}", of at most {maxLength} characters',
  SLUG_RESERVED: '{field} must not be "{slug}", which is reserved',
  IS_VERSION: '{field} must be a version: a whole number, 0 or more',

  UNIQUE_VIOLATION: ['Another {model} has the same {field}.', 'This {model} already exists.', 'This already exists.'],
  NOT_NULL_VIOLATION: ['A value for {field} is required.', 'A required value is missing.'],
  FOREIGN_KEY_VIOLATION: [
    'This {model} is still in use, or refers to something that does not exist.',
    'This is still in use, or refers to something that does not exist.',
  ],
  VALUE_OUT_OF_RANGE: 'A value is too long or too large.',
  NOT_FOUND: ['This {model} was not found.', 'Not found.'],
  WRITE_CONFLICT: 'Another change was made at the same time. Try again.',
}
