import { AsyncLocalStorage } from 'node:async_hooks'
import { normalizeLocale } from './tag.js'

/** How the running code reads and writes translations. */
export interface LocaleScope {
  /** From `$locale`, or else from `withLocale`. */
  readonly locale?: string
  /** From `withLocale` alone. */
  readonly ambient?: string
  /** Whether `locale` is from `$locale`. */
  readonly explicit?: boolean
  /** False under `$locale(tag, { fallback: false })`. */
  readonly fallback?: boolean
  /** True under `$allLocales()`. */
  readonly allLocales?: boolean
  /** While this is set, reads note here each row's whole maps by field name, and on the row under `WHOLE_MAPS`. */
  readonly wholeMaps?: WeakMap<object, Record<string, Record<string, string>>>
}

/** An enumerable symbol key, so that a spread copy of a row keeps its whole maps. */
export const WHOLE_MAPS = Symbol.for('prisma-behaviors.whole-maps')

// On the global object, so that the ESM and the CommonJS build share one context.
const STORAGE = Symbol.for('prisma-behaviors.locale')
const storage = ((globalThis as { [STORAGE]?: AsyncLocalStorage<LocaleScope> })[STORAGE] ??= new AsyncLocalStorage())

const NO_SCOPE: LocaleScope = {}

export const currentScope = (): LocaleScope => storage.getStore() ?? NO_SCOPE

/** Runs `callback` in `scope`, and with it any query that it returns unawaited. */
export function inScope<T>(scope: LocaleScope, callback: () => T): T {
  const result = storage.run(scope, callback)
  if (Array.isArray(result) && result.some(isLazyQuery)) return result.map((item: unknown) => bound(item, scope)) as T
  return bound(result, scope)
}

/** Runs an app's callback as its own code runs: under `withLocale`, but not under the client that called it back. */
export function outsideClientScope<T>(callback: () => T): T {
  const scope = currentScope()
  const { ambient, wholeMaps } = scope
  return scope === NO_SCOPE ? callback() : inScope({ locale: ambient, ambient, wholeMaps }, callback)
}

/** Makes `locale` the current locale for all that `callback` does, awaits or returns. */
export function withLocale<T>(locale: string, callback: () => T): T {
  const tag = normalizeLocale(locale)
  return inScope({ locale: tag, ambient: tag, wholeMaps: currentScope().wholeMaps }, callback)
}

/** The locale of the enclosing `withLocale`, if there is one. */
export const currentLocale = (): string | undefined => currentScope().ambient

function isLazyQuery(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && (value as Promise<unknown> | null)?.[Symbol.toStringTag] === 'PrismaPromise'
}

/** A Prisma query starts when it is awaited, which may be after the scope has ended. */
function bound<T>(query: T, scope: LocaleScope): T {
  if (!isLazyQuery(query)) return query
  return new Proxy(query, {
    get(target, property) {
      const member: unknown = Reflect.get(target, property)
      if (typeof member !== 'function') return member
      if (property === 'then' || property === 'catch' || property === 'finally') {
        // Only the query runs in the scope: the handlers are the caller's code.
        return (...handlers: unknown[]) => {
          const started = storage.run(scope, () => target.then((value) => value))
          return (started[property] as (...handlers: unknown[]) => unknown)(...handlers)
        }
      }
      return (...args: unknown[]) => inScope(scope, () => Reflect.apply(member, target, args) as unknown)
    },
  })
}
