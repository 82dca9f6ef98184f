import { isDeepStrictEqual } from 'node:util'
import { Decimal } from '@prisma/client/runtime/client'
import { isNullMarker, valueText } from '../../prisma/values.js'
import type { Field } from '../../schema/metadata.js'

/** Whether two values would be stored alike: a date and its ISO text, `1.50` and `1.5`, JSON in any key order. */
export function sameValue(field: Field, a: unknown, b: unknown): boolean {
  if (field.type === 'Json') return isDeepStrictEqual(asJson(a), asJson(b))
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => sameValue(field, item, b[index]))
  }
  const [left, right] = [valueText(field, a), valueText(field, b)]
  if (left === right || field.type !== 'Decimal' || left === null || right === null) return left === right
  return Number(left) === Number(right) && new Decimal(left).eq(right)
}

const asJson = (value: unknown): unknown => (isNullMarker(value) ? null : JSON.parse(JSON.stringify(value ?? null)))
