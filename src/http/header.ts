import { LIMITS } from '../limits.js'

/** A header as `node:http`, Express, Fastify or `Headers.get` gives it. */
export type HeaderValue = string | readonly string[] | null | undefined

/** A header's lines as one text, or undefined if there is none. */
export function headerText(header: HeaderValue): string | undefined {
  if (typeof header === 'string') return header
  return Array.isArray(header) ? header.join(', ') : undefined
}

/** For a header that only states a preference: one past the limit counts as absent. */
export function preferenceText(header: HeaderValue): string {
  const text = headerText(header) ?? ''
  return text.length > LIMITS.headerLength ? '' : text
}

/** A `Vary` header that also holds `names`. */
export function varyingOn(vary: HeaderValue, names: readonly string[]): string {
  const present: string[] = headerText(vary)?.match(/[^\s,]+/g) ?? []
  if (present.includes('*')) return '*'
  const isNew = (name: string) => !present.some((each) => each.toLowerCase() === name.toLowerCase())
  return [...present, ...names.filter(isNew)].join(', ')
}
