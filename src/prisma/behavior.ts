import type { LocaleSettings } from '../locale/settings.js'
import type { Row } from '../schema/lookup.js'
import type { Model } from '../schema/metadata.js'
import type { Delegate } from './internals.js'
import type { Runtime } from './runtime.js'
import type { Session } from './session.js'
import type { Plan, WriteKind } from './write/plan.js'

/** One of the three extensions, as the seam sees it. */
export interface Behavior {
  /**
   * Whether it must see this kind of write to this model. Nested writes that a behaviour watches are taken out of
   * their tree and reach it one by one. A `link` changes a row's foreign key from the other side of the relation.
   */
  watches(model: Model, kind: WriteKind | 'link'): boolean
  /** Changes a watched write's arguments, and adds steps to it. */
  plan(plan: Plan): void
  /** The part of a unique `where` that says which row is meant, as against what state it must be in. */
  identify?(model: Model, where: Row): Row
  /** The methods that it adds to a model. */
  methods(model: Model, runtime: Runtime): Methods | undefined
  /** The methods that it adds to the client. */
  clientMethods?: object
  hook?: Hook
  locales?: LocaleSettings
}

export type Methods = Record<string, (this: Delegate, ...args: never[]) => unknown>

/** In the order in which they plan a write: slugs are made from what translations have stored. */
export interface Behaviors {
  locking?: Behavior
  translations?: Behavior
  slugs?: Behavior
}

/** A query hook. It runs where `$extends` put it among other people's. */
export interface Hook {
  models: readonly Model[]
  run(call: HookedCall): PromiseLike<unknown>
}

export interface HookedCall {
  model: Model
  operation: string
  /** A copy, which may be changed. */
  args: Row
  /** Of a fluent call, whose result is what lies at that path: `['select', 'category']`. */
  dataPath: readonly string[]
  /** The client's `omit` option for a model. */
  globalOmit(model: Model): Row | undefined
  /** The fields that other extensions compute on a model, each with the fields it needs. */
  computedFields(model: Model): Record<string, { needs: string[] }> | undefined
  /** Goes on to later hooks. After the last, `serve` takes the place of Prisma, on the primary database. */
  proceed(args: Row, serve?: Serve): PromiseLike<unknown>
}

export type Serve = (served: ServedCall) => Promise<unknown>

export interface ServedCall {
  /** As the last hook left them, with other extensions' filters. Not to be changed. */
  args: Row
  session: Session
  /** Runs the call with other arguments, any number of times. No hook sees it again; a write is planned as usual. */
  send(this: void, args: Row, instead?: { action?: string; dataPath?: string[] }): Promise<unknown>
}
