import type { LocaleOptions } from '../locale/settings.js'
import type { BehaviorEvent, EventOptions, SlugEvent, TranslationSetEvent } from './events.js'
import type { SlugifyOptions } from './slugs/text/options.js'

export interface OptimisticLockOptions {
  /** How often `updateWithRetry` and `updateMerging` try, where the call does not say. Default: 100. */
  attempts?: number
}

/** An annotation's options override these. */
export interface SluggableOptions extends SlugifyOptions, EventOptions<SlugEvent> {
  /** Before the collision number. Default: `-`. */
  suffixSeparator?: string
  /** Whether a change of a source field makes a new slug. Default: `keep`. */
  onUpdate?: 'keep' | 'regenerate'
  /** Default: true. */
  unique?: boolean
  /** Slugs that always get a suffix. */
  reserved?: readonly string[]
  /** For a text that gives no slug. Default: the model's name. */
  fallback?: string
}

export interface TranslatableOptions extends LocaleOptions, EventOptions<TranslationSetEvent> {}

/** `onEvent` here gets the events of all three extensions, beside any listener of their own. */
export interface BehaviorsOptions extends EventOptions<BehaviorEvent> {
  optimisticLock?: OptimisticLockOptions
  sluggable?: SluggableOptions
  translatable?: TranslatableOptions
}
