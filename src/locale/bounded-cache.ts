import { LIMITS } from '../limits.js'

/** Remembers results by locale tag. Tags come from requests, so it starts afresh when it is full. */
export function cachedByLocale<T>(compute: (tag: string) => T): (tag: string) => T {
  const cache = new Map<string, T>()
  return (tag) => {
    const cached = cache.get(tag)
    if (cached !== undefined) return cached
    const value = compute(tag)
    if (cache.size >= LIMITS.cachedLocales) cache.clear()
    cache.set(tag, value)
    return value
  }
}
