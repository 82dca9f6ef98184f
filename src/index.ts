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
export { currentLocale, withLocale } from './locale/context.js'
export { normalizeLocale } from './locale/tag.js'
