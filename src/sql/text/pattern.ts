/** In a pattern: any run of characters, and exactly one. They are numbers, so that no text can be taken for them. */
export const ANY = 0
const ONE = 1

/** What a whole text must look like. It is plain data, because it travels in a call's arguments. */
export interface Pattern {
  parts: (string | typeof ANY | typeof ONE)[]
  insensitive: boolean
}

/** Reads a LIKE pattern, in which a backslash makes the next character literal. */
export function parseLike(like: string): Pattern['parts'] {
  return Array.from(like.matchAll(/\\(.)|./gsu), ([token, escaped]) => {
    if (token === '%') return ANY
    return token === '_' ? ONE : (escaped ?? token)
  })
}

export const literalsOf = ({ parts }: Pattern): string => parts.filter((part) => typeof part === 'string').join('')

/** The one text that matches, if there is only one. */
export function soleMatch(pattern: Pattern): string | undefined {
  const isPlain = !pattern.insensitive && pattern.parts.every((part) => typeof part === 'string')
  return isPlain ? literalsOf(pattern) : undefined
}

export function spell({ parts }: Pattern, any: string, one: string, literal: (text: string) => string): string {
  return parts.map((part) => (part === ANY ? any : part === ONE ? one : literal(part))).join('')
}

export const escapedLike = (pattern: Pattern): string =>
  spell(pattern, '%', '_', (text) => text.replace(/[\\%_]/g, '\\$&'))
