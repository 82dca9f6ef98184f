/** A slug was made for a row that had none. */
export interface SlugGeneratedEvent {
  type: 'sluggable.slug-generated'
  model: string
  /** The row as it is stored. */
  entity: Record<string, unknown>
  /** The slug's field. */
  field: string
  slug: string
  sourceFields: string[]
  sourceText: string
}

/** A new slug was made for a row that had another. */
export interface SlugRegeneratedEvent {
  type: 'sluggable.slug-regenerated'
  model: string
  /** The row as it is stored. */
  entity: Record<string, unknown>
  /** The slug's field. */
  field: string
  oldSlug: string
  newSlug: string
  sourceFields: string[]
}

export type SlugEvent = SlugGeneratedEvent | SlugRegeneratedEvent

/** One locale of one field was added, changed or removed. */
export interface TranslationSetEvent {
  type: 'translatable.translation-set'
  model: string
  /** The row as it is stored. */
  entity: Record<string, unknown>
  /** The translatable field. */
  key: string
  locale: string
  oldValue: string | null
  newValue: string | null
}

export type BehaviorEvent = SlugEvent | TranslationSetEvent

export interface EventOptions<Event> {
  /** Gets each event once its write has committed. It is not awaited, and cannot fail the write. */
  onEvent?: (event: Event) => unknown
  /** Gets what `onEvent` throws or rejects with. Default: a process warning. */
  onEventError?: (error: unknown, event: Event) => void
}
