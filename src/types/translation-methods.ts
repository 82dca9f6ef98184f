import type { PrismaPromise } from '@prisma/client/runtime/client'
import type { Found, ModelTypes, NoArgs, Shape } from './model.js'
import type { TranslationMap, TranslationValue } from './text.js'

/** A condition on text. The text is literal: `%` and `_` are no wildcards. */
export interface TextFilter {
  equals?: string | undefined
  contains?: string | undefined
  startsWith?: string | undefined
  endsWith?: string | undefined
  mode?: 'default' | 'insensitive' | undefined
}

/** What `translationCoverage` counts. */
export interface TranslationCoverage<Field extends string, Locale extends string> {
  /** The rows that match. */
  total: number
  /** Those of them that have a field in a locale. */
  fields: Record<Field, Record<Locale, number>>
  /** Those of them that have every field in a locale. */
  complete: Record<Locale, number>
}

/** A row from `$allLocales()`. */
export type RowOfMaps<Field extends string> = { [Key in Field]?: TranslationMap | null | undefined }

/** A row and some of its translatable fields. */
export interface TranslationWrite<Where, Field extends string> {
  where: Where
  data: { [Key in Field]?: TranslationValue | undefined }
}

/** The methods of a model with translatable fields. */
export interface TranslationMethods<M extends ModelTypes, Field extends string> {
  /** Sets the locales that `data` names, and keeps the others. `null` removes one. */
  setTranslations: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & TranslationWrite<M['whereUnique'], Field>,
  ) => PrismaPromise<Found<M, T, A>>
  /** Gives each field in `data` exactly these locales, and removes its others. */
  replaceTranslations: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & TranslationWrite<M['whereUnique'], Field>,
  ) => PrismaPromise<Found<M, T, A>>
  /** Removes a locale from `fields`, or from all translatable fields. */
  forgetTranslations: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & { where: M['whereUnique']; locale: string; fields?: readonly Field[] | undefined },
  ) => PrismaPromise<Found<M, T, A>>

  /** For `where`: the field has exactly this text in this locale. */
  whereTranslation: () => (field: Field, locale: string, value: string) => M['where']
  /** For `where`: the field's text in this locale matches a LIKE pattern, whatever the case. */
  whereTranslationLike: () => (field: Field, locale: string, pattern: string) => M['where']
  /** For `where`: the field has text in this locale. */
  whereLocale: () => (field: Field, locale: string) => M['where']
  /** For `where`: the field has text in any of these locales. */
  whereLocales: () => (field: Field, locales: readonly string[]) => M['where']
  /** For `where`: the field has no text in this locale. */
  whereMissingLocale: () => (field: Field, locale: string) => M['where']
  /** For `where`: a condition on the text that the reader sees, fallback included. */
  whereResolved: () => (field: Field, filter: TextFilter) => M['where']
  /** For `orderBy`: by the text in this locale, missing last. Ascending by default. */
  orderByTranslation: () => (field: Field, locale: string, direction?: 'asc' | 'desc') => M['orderBy']
  /** For `orderBy`: by the text that the reader sees, missing last. Ascending by default. */
  orderByResolved: () => (field: Field, direction?: 'asc' | 'desc') => M['orderBy']

  /** A row from `$allLocales()` as a reader of `locale` sees it. Default: the current locale. */
  translate: () => <Row extends RowOfMaps<Field>>(
    row: Row,
    locale?: string,
  ) => { [Key in keyof Row]: Key extends Field ? string | null : Row[Key] }
  /** Whether a row from `$allLocales()` has every translatable field in all these locales. */
  isFullyTranslated: () => (row: RowOfMaps<Field>, locales: readonly string[]) => boolean
  /** For a row from `$allLocales()`: by field and locale, whether there is text. */
  getTranslationCompleteness: () => <Locale extends string>(
    row: RowOfMaps<Field>,
    locales: readonly Locale[],
  ) => Record<Field, Record<Locale, boolean>>
  /** The names of the translatable fields. */
  getTranslatableAttributes: () => () => Field[]
  /** Counts, in the database, the rows that have each field in each locale. */
  translationCoverage: () => <Locale extends string>(args: {
    locales: readonly Locale[]
    where?: M['where'] | undefined
  }) => PrismaPromise<TranslationCoverage<Field, Locale>>
}
