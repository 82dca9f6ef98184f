export const NAMES = ['version', 'slug', 'translatable', 'translations'] as const

export type Name = (typeof NAMES)[number]

/** What Prisma allows as the name of a field. */
export const FIELD_NAME = /^(?!(?:AND|OR|NOT)$)\p{L}[\p{L}\p{N}_]*$/u

/** A bare name and a quoted string mean the same. */
export type Scalar = string | number | boolean

export type Value = Scalar | Scalar[]

export interface Annotation {
  name: Name
  options: Map<string, Value>
}

/** What a bare word stands for. `007` stays text, so that a number always reads back as it was written. */
export function valueOfWord(word: string): Scalar {
  if (word === 'true' || word === 'false') return word === 'true'
  return /^-?\d/.test(word) && String(Number(word)) === word ? Number(word) : word
}

function formatValue(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(formatValue).join(', ')}]`
  if (typeof value !== 'string') return String(value)
  return /^\p{L}[\p{L}\p{N}_]*$/u.test(value) && valueOfWord(value) === value ? value : JSON.stringify(value)
}

/** The annotation as a line of the schema, with `changes` made to its options; undefined removes one. */
export function formatAnnotation(
  { name, options }: Annotation,
  changes: Record<string, Value | undefined> = {},
): string {
  const written = [...new Map([...options, ...Object.entries(changes)])].flatMap(([option, value]) =>
    value === undefined ? [] : [`${option}: ${formatValue(value)}`],
  )
  return written.length > 0 ? `/// @${name}(${written.join(', ')})` : `/// @${name}`
}
