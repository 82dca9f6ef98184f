export { BehaviorsError, type ErrorCode } from './errors/behaviors-error.js'
export { type MergeConflict, OptimisticLockError, VersionRequiredError } from './errors/locking-errors.js'
export { InvalidLocaleError, InvalidTranslationError } from './errors/translation-errors.js'
export type {
  BehaviorEvent,
  SlugEvent,
  SlugGeneratedEvent,
  SlugRegeneratedEvent,
  TranslationSetEvent,
} from './extensions/events.js'
export type {
  BehaviorsOptions,
  OptimisticLockOptions,
  SluggableOptions,
  TranslatableOptions,
} from './extensions/options.js'
export type { SlugifyOptions, TransliterateOptions } from './extensions/slugs/text/options.js'
export { slugify } from './extensions/slugs/text/slugify.js'
export { transliterate } from './extensions/slugs/text/transliterate.js'
export {
  getMissingLocales,
  getTranslatedLocales,
  getTranslation,
  type GetTranslationOptions,
  hasTranslation,
} from './extensions/translations/maps.js'
export { currentLocale, withLocale } from './locale/context.js'
export { normalizeLocale } from './locale/tag.js'
export type { MessageCatalog, MessageCode, MessageOptions, MessageParams, MessageTemplate } from './messages/catalog.js'
export { describeError, type ErrorDescription } from './messages/describe-error.js'
export { configureMessages } from './messages/settings.js'
export type { TranslationInput, TranslationMap, Translations } from './types/text.js'
export { checkTranslations, type TranslationProblem, type TranslationRules } from './validators/check-translations.js'
