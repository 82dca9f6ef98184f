import type { PrismaPromise } from '@prisma/client/runtime/client'
import type { SlugifyOptions } from '../extensions/slugs/text/options.js'
import type { Found, ModelTypes, NoArgs, Shape } from './model.js'

/** Picks one of a model's slugs. */
export interface SlugChoice<Field> {
  /** Which slug, on a model with several. Default: the first. */
  field?: Field | undefined
}

/** How `findBySlug` and `resolveSlug` look a slug up. */
export interface SlugLookup<Where, Field> extends SlugChoice<Field> {
  /** The slug's scope, and any other filter. */
  where?: Where | undefined
}

/** Options that replace the model's own for one `generateSlug`. */
export interface SlugOverrides<Field> extends SlugifyOptions, SlugChoice<Field> {
  /** For a text that gives no slug. */
  fallback?: string
}

/** What `resolveSlug` finds. */
export interface ResolvedSlug<Row> {
  record: Row
  /** The row's slug today. */
  slug: string
  /** Whether the slug that was asked for is another one, so that the reader should be redirected. */
  moved: boolean
}

/** The methods of a model that has a slug, or whose translations have one. */
export interface SlugLookupMethods<M extends ModelTypes, Field extends string, First extends Field> {
  /** Finds the row that has this slug now. A slug per locale is looked for along the locale chain. */
  findBySlug: () => <const A = NoArgs, T extends object = object>(
    this: T,
    slug: string,
    args?: Shape<M, T, A> & SlugLookup<M['where'], Field>,
  ) => PrismaPromise<Found<M, T, A> | null>
  /** Finds the row that has this slug or once had it, and tells whether to redirect. */
  resolveSlug: () => <const A = NoArgs, T extends object = object>(
    this: T,
    slug: string,
    args?: Shape<M, T, A> & SlugLookup<M['where'], Field>,
  ) => PrismaPromise<ResolvedSlug<Found<M, T, A>> | null>
  /** Makes a slug by this model's options, without asking the database whether it is free. */
  generateSlug: () => (text: string, overrides?: SlugOverrides<Field>) => string
  /** The slug of a row. */
  getSlug: () => <Row extends SlugHolder<M, Chosen>, Chosen extends Field = First>(
    row: Row,
    field?: Chosen,
  ) => Row extends Record<Chosen, string> ? string : string | null
  /** The name of the first slug field. */
  getSlugField: () => () => First
}

/** A row with its slug. One that is neither a column nor a translatable field is in the row's translations. */
export type SlugHolder<M extends ModelTypes, Field extends string> = [Field] extends [
  keyof M['columns'] | M['translated'],
]
  ? Record<Field, unknown>
  : object

/** The further methods of a model that has a slug column. `Key` is the value of a single-field key. */
export interface SlugColumnMethods<M extends ModelTypes, Field, Key, Scope> {
  /** A slug for `base` that is free at this moment. It is not reserved: writes find their own. */
  generateUniqueSlug: () => (
    base: string,
    options?: SlugChoice<Field> & {
      /** A row whose own slug counts as free. */
      exclude?: M['whereUnique'] | Key | undefined
      /** The values of the other fields in the slug's unique constraint. */
      scope?: Scope | undefined
    },
  ) => PrismaPromise<string>
  /** Makes the row's slug afresh from its source fields, saves it and gives it. */
  regenerateSlug: () => (args: SlugChoice<Field> & { where: M['whereUnique'] }) => PrismaPromise<string>
  /** Gives a slug to each row that has none, in batches. It can be stopped and run again. */
  backfillSlugs: () => (
    options?: SlugChoice<Field> & {
      batchSize?: number | undefined
      /** Called after each batch. */
      onProgress?: ((progress: { updated: number; total: number }) => unknown) | undefined
    },
  ) => Promise<{ updated: number }>
}
