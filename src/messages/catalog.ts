import type { ErrorCode } from '../errors/behaviors-error.js'
import type { LocaleOptions } from '../locale/settings.js'
import type { DatabaseCode } from '../prisma/input-fault.js'

/** What `checkTranslations` can find wrong with a map. */
export type TranslationProblemCode =
  | 'NOT_A_MAP'
  | 'TOO_MANY_LOCALES'
  | 'INVALID_LOCALE'
  | 'LOCALE_NOT_ALLOWED'
  | 'DUPLICATE_LOCALE'
  | 'NOT_TEXT'
  | 'INVALID_CHARACTER'
  | 'TEXT_TOO_LONG'
  | 'LOCALE_REQUIRED'

/** The messages of the decorators. */
export type ValidatorCode = 'IS_TRANSLATIONS' | 'IS_TRANSLATIONS_REQUIRED' | 'IS_SLUG' | 'SLUG_RESERVED' | 'IS_VERSION'

/** The stable code of each message. */
export type MessageCode = ErrorCode | TranslationProblemCode | ValidatorCode | DatabaseCode

/** The values that a message is made of. They are fit for JSON: a BigInt is given as its digits. */
export type MessageParams = Readonly<Record<string, string | number>>

/**
 * A text with `{name}` placeholders, a list of such texts, or a function.
 * A text is used only if the error has all its parameters, so a list goes from the most detailed to the plainest.
 */
export type MessageTemplate = string | readonly string[] | ((params: MessageParams) => string | undefined)

/** One locale's messages and names. All parts are optional. */
export interface MessageCatalog {
  messages?: { readonly [Code in MessageCode]?: MessageTemplate }
  /** By the model's name in the schema. */
  models?: Readonly<Record<string, string>>
  /** By `Model.field`, or by `field` for all models and DTOs. */
  fields?: Readonly<Record<string, string>>
}

export interface MessageOptions extends Pick<LocaleOptions, 'defaultLocale' | 'fallbackLocales'> {
  /** By locale tag. */
  catalogs?: Readonly<Record<string, MessageCatalog>>
}

/** What went wrong, before it is put into words. */
export interface Problem {
  code: MessageCode
  params: MessageParams
  /** The fields of a constraint. `params.field` joins them. */
  fields?: readonly string[]
}
