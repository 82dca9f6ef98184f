import type { Row } from '../schema/lookup.js'
import type { Field } from '../schema/metadata.js'

// By shape, not by class: an app may hold two copies of Prisma's runtime.
const hasMethod = (value: unknown, name: string): boolean =>
  typeof value === 'object' && value !== null && typeof (value as Row)[name] === 'function'

/** False for `undefined` and `Prisma.skip`, which both mean that an argument is left out. */
export const isGiven = (value: unknown): boolean => value !== undefined && !hasMethod(value, 'ifUndefined')

/** `DbNull`, `JsonNull` or `AnyNull`. */
export const isNullMarker = (value: unknown): boolean => hasMethod(value, '_getName')

const isDecimal = (value: unknown): value is { toFixed(): string; eq(other: unknown): boolean } =>
  hasMethod(value, 'toFixed')

/** An object of arguments, which may be a class instance, as against a value such as a date or a field reference. */
export function isRow(value: unknown): value is Row {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  if (Object.getPrototypeOf(value) === Object.prototype) return true
  const isValue = value instanceof Date || ArrayBuffer.isView(value) || isDecimal(value) || isNullMarker(value)
  return !isValue && isGiven(value) && !hasMethod(value, '_toGraphQLInputType')
}

/** A shallow copy with the inherited properties too, which Prisma also reads. */
export function copyOf(row: Row | undefined): Row {
  if (row === undefined || Object.getPrototypeOf(row) === Object.prototype) return { ...row }
  const entries = []
  for (const key in row) entries.push([key, row[key]] as const)
  return Object.fromEntries(entries)
}

/** The names in `data` that are not left out. */
export function givenKeys(data: Row): string[] {
  const keys = []
  for (const key in data) if (isGiven(data[key])) keys.push(key)
  return keys
}

/** Prisma takes one item wherever it takes a list. */
export function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  return isGiven(value) ? [value] : []
}

/** The value in `{ set: value }`, and any other value as it is. */
export function withoutSet(value: unknown): unknown {
  return isRow(value) && isGiven(value.set) && givenKeys(value).length === 1 ? value.set : value
}

export const pick = (row: Row, fields: readonly string[]): Row =>
  Object.fromEntries(fields.map((field) => [field, row[field]]))

export const selecting = (fields: readonly string[]): Row => Object.fromEntries(fields.map((field) => [field, true]))

/** An `omit` that loads these fields whatever the client's own says. */
export const keeping = (fields: readonly string[]): Row => Object.fromEntries(fields.map((field) => [field, false]))

/** One text for all the ways of writing a column's value, as a caller gives it or as Prisma returns it. */
export function valueText(field: Field, value: unknown): string | null {
  if (value === null || value === undefined) return null
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('hex')
  if (field.type === 'DateTime') return String(new Date(value as string).getTime())
  const text = isDecimal(value) ? value.toFixed() : `${value as string}`
  return field.nativeType === 'Uuid' ? text.toLowerCase() : text
}

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i

/** Whether a caller's value is one that a column of a common key type takes. Undefined for other types. */
export function fitsColumn({ type, nativeType }: Field, value: unknown): boolean | undefined {
  if (type === 'String') return typeof value === 'string' && (nativeType !== 'Uuid' || UUID.test(value))
  if (type === 'BigInt') return typeof value === 'bigint' || Number.isSafeInteger(value)
  return type === 'Int' ? typeof value === 'number' && (value | 0) === value : undefined
}
