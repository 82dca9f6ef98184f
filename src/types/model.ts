import type { GetFindResult, OperationPayload } from '@prisma/client/runtime/client'

/**
 * A model's types; the generator writes one such interface for each model.
 *
 * A method's result depends on the client that it is called on: on other extensions' fields, the global `omit` and
 * `$allLocales()`. So each method takes its `this`, and `Bound` adds it as `delegate`, from which `bound` is derived.
 */
export interface ModelTypes {
  bound: BoundTypes
  where: unknown
  whereUnique: unknown
  orderBy: unknown
  /** The columns, as a client without extensions reads them. */
  columns: object
  relations: Record<string, ModelTypes>
  /** The fluent methods, derived from `delegate` and from `null`, which says whether the row may be missing. */
  fluent: unknown
  /** The translatable fields. */
  translated: string
  /** Those of them that are stored as JSON. */
  json: string
  /** `Prisma.DbNull` and `Prisma.JsonNull`, whose classes may be the generated client's own. */
  jsonNull: unknown
}

/** The part of a model's types that depends on the client. */
export interface BoundTypes {
  payload: OperationPayload
  globalOmit: unknown
  /** `select`, `include` and `omit`. */
  shape: unknown
  /** The same for `createManyAndReturn` and `updateManyAndReturn`, which load no lists. */
  createManyShape: unknown
  updateManyShape: unknown
  updateData: unknown
}

/** A model's types on the client that `Delegate` belongs to. */
export type Bound<M extends ModelTypes, Delegate> = Delegate extends unknown
  ? (M & { delegate: Delegate })['bound']
  : never

/**
 * `never`, from which the compiler still infers `Args`. Beside a parameter's real type it captures the argument for
 * the result's sake, while the argument is checked as for a plain function: unknown fields are errors at any depth.
 */
export type Given<Args> = Args extends never ? Args : never

/** `select`, `include` and `omit`, captured as `Args`. */
export type Shape<M extends ModelTypes, Delegate, Args> = Given<Args> | Bound<M, Delegate>['shape']

/** The row that a call with `Args` gives. */
export type Found<M extends ModelTypes, Delegate, Args> = GetFindResult<
  Bound<M, Delegate>['payload'],
  Args,
  Bound<M, Delegate>['globalOmit']
>

/** No `select`, `include` or `omit`. */
export type NoArgs = Record<never, never>
