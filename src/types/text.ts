import type { JsonObject, Types } from '@prisma/client/runtime/client'
import type { ModelTypes } from './model.js'

/** A field's text by locale, as `$allLocales()` reads it. */
export type Translations = Record<string, string>

/** Text by locale, for a write: `null` removes a locale, and one that is not named stays as it is. */
export type TranslationMap = Record<string, string | null | undefined>

/** The current locale's text, or text by locale. */
export type TranslationValue = string | null | TranslationMap

/** What a write takes for a translatable field. */
export type TranslationInput = TranslationValue | { set: TranslationValue }

/**
 * Refuses what is not text in the JSON translatable fields of a write. The input types cannot: they must go on taking
 * values of Prisma's own types, such as `Prisma.ProductCreateInput`, in which those fields hold any JSON.
 */
export type TextChecked<M extends ModelTypes, Args> = [Args] extends [TextInWrite<M, Args>]
  ? unknown
  : TextInWrite<M, Args>

type WriteKey = 'data' | 'create' | 'createMany' | 'connectOrCreate' | 'update' | 'updateMany' | 'upsert'

/** For an operation's arguments, a nested write, or a part of one. */
type TextInWrite<M extends ModelTypes, Write> = Write extends readonly unknown[]
  ? readonly TextInWrite<M, Write[number]>[]
  : Write extends object
    ? {
        [Key in keyof Write & WriteKey]?: Key extends 'data' | 'create'
          ? TextInRow<M, Write[Key]>
          : Key extends 'update'
            ? TextInUpdate<M, Write[Key]>
            : TextInWrite<M, Write[Key]>
      }
    : Write

/** `update` holds a row's data, or that under `data`; a model may also have a column of that name. */
type TextInUpdate<M extends ModelTypes, Update> = Update extends
  readonly unknown[] | ('data' extends keyof M['columns'] ? { where: unknown } : { data: unknown })
  ? TextInWrite<M, Update>
  : TextInRow<M, Update>

type TextInRow<M extends ModelTypes, Row> = Row extends readonly unknown[]
  ? readonly TextInRow<M, Row[number]>[]
  : Row extends object
    ? {
        [Key in keyof Row & (M['json'] | keyof M['relations'])]?: Key extends M['json']
          ? JsonText<M, Row[Key]>
          : // Prisma's own input types are endless, and there the way on is optional.
            undefined extends Row[Key]
            ? unknown
            : TextInWrite<M['relations'][Key & string], Row[Key]>
      }
    : Row

type JsonText<M extends ModelTypes, Value> = JsonObject extends Value
  ? unknown
  : TranslationInput | M['jsonNull'] | Types.Skip | undefined
