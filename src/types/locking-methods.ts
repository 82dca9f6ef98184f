import type { PrismaPromise } from '@prisma/client/runtime/client'
import type { Bound, Found, ModelTypes, NoArgs, Shape } from './model.js'
import type { TextChecked, TranslationValue } from './text.js'

/** The methods of a model with a `@version` field. */
export interface LockingMethods<M extends ModelTypes, Version extends keyof M['columns']> {
  /**
   * Reads the row, writes what `data` makes of it, and starts again if someone else wrote in between.
   * `data` may run several times.
   */
  updateWithRetry: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & {
      where: M['whereUnique']
      data: (row: Found<M, T, NoArgs>) => Bound<M, T>['updateData'] | PromiseLike<Bound<M, T>['updateData']>
      /** How often to try before `OptimisticLockError`. */
      attempts?: number | undefined
    } & KnownChanges<Bound<M, T>['updateData'], A>,
  ) => PrismaPromise<Found<M, T, A>>
  /**
   * Saves an edit of `base`, keeping what others have changed since. Where both changed a field (or a locale)
   * differently, throws `OptimisticLockError` with the `conflicts`.
   */
  updateMerging: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & {
      where: M['whereUnique']
      /** The row as the editor loaded it: its version, and the fields that `data` sets. */
      base: MergeBase<M, Version>
      data: Bound<M, T>['updateData']
      /** How often to try before `OptimisticLockError`. */
      attempts?: number | undefined
    } & TextChecked<M, A>,
  ) => PrismaPromise<Found<M, T, A>>
}

/** A row as any client reads it, of which only the version must be there. */
export type MergeBase<M extends ModelTypes, Version extends keyof M['columns']> = Pick<M['columns'], Version> & {
  [Field in keyof M['columns'] | M['translated']]?:
    M['columns'][Field & keyof M['columns']] | (Field extends M['translated'] ? TranslationValue : never) | undefined
}

type KeysOf<Union> = Union extends unknown ? keyof Union : never

/** The compiler does not look for unknown fields in what a callback returns. */
type KnownChanges<Data, Args> = Args extends { data: (row: never) => infer Changes }
  ? NoneOf<Exclude<KeysOf<Awaited<Changes>>, KeysOf<Data> | number | symbol>>
  : unknown

type NoneOf<Fields> = [Fields] extends [never]
  ? unknown
  : string extends Fields
    ? unknown
    : { data: { unknownField: Fields } }
