import { fitsColumn } from '../../../prisma/values.js'
import { own } from '../../../schema/lookup.js'
import type { Field } from '../../../schema/metadata.js'
import { join, raw, sql } from '../../../sql/sql.js'
import type { Condition } from '../query/sql-condition.js'

const COMPARISONS: Record<string, string> = { equals: '=', not: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=' }
const ORDERED = new Set(['Int', 'BigInt', 'DateTime'])
const PLAIN_TEXT = new Set([undefined, 'Text', 'VarChar', 'Char', 'Uuid'])

export const LONGEST_LIST = 500

/** A column's comparison with a value, where that plainly means the same in SQL as in Prisma. */
export function comparison(name: string, field: Field, operator: string, value: unknown): Condition | undefined {
  const isEquality = operator === 'equals' || operator === 'not'
  if (value === null) {
    const test = raw(operator === 'not' ? 'IS NOT NULL' : 'IS NULL')
    return isEquality && field.optional ? (source) => sql`${source.column(name)} ${test}` : undefined
  }
  if (operator === 'in') {
    const values = Array.isArray(value) && value.length <= LONGEST_LIST ? (value as unknown[]) : []
    if (values.length === 0 || !values.every((each) => fits(field, each))) return undefined
    return (source) =>
      sql`${source.column(name)} IN (${join(values.map((each) => source.names.value(source.model, name, each)))})`
  }
  const sign = own(COMPARISONS, operator)
  if (!sign || !fits(field, value) || !(isEquality || ORDERED.has(field.type))) return undefined
  return (source) => sql`${source.column(name)} ${raw(sign)} ${source.names.value(source.model, name, value)}`
}

/** Prisma has not checked the value yet. */
function fits(field: Field, value: unknown): boolean {
  const { type, nativeType, values } = field
  switch (type) {
    case 'Int':
      return nativeType === undefined && fitsColumn(field, value) === true
    case 'BigInt':
      return (typeof value === 'bigint' || typeof value === 'number') && Number.isSafeInteger(Number(value))
    case 'DateTime':
      return nativeType === undefined && value instanceof Date && /^\d{4}$/.test(String(value.getUTCFullYear()))
    case 'Boolean':
      return nativeType === undefined && typeof value === 'boolean'
    case 'String':
      return PLAIN_TEXT.has(nativeType) && fitsColumn(field, value) === true
    case 'Enum':
      return typeof value === 'string' && own(values, value) !== undefined
    default:
      return false
  }
}
