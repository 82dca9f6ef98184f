import { givenKeys, isGiven, isRow, listOf } from '../../../prisma/values.js'
import { own } from '../../../schema/lookup.js'
import type { Field, Model } from '../../../schema/metadata.js'
import { join, raw, sql } from '../../../sql/sql.js'
import type { Condition } from '../query/sql-condition.js'

const COMPARISONS: Record<string, string> = { equals: '=', not: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=' }
const ORDERED = new Set(['Int', 'BigInt', 'DateTime'])
const PLAIN_TEXT = new Set([undefined, 'Text', 'VarChar', 'Char'])
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
const LONGEST_LIST = 500

/**
 * The parts of `where` that plainly mean the same in SQL: comparisons of a row's own columns with simple values.
 * In the statement that sorts, they let the database choose between the filter's index and the order's.
 */
export function pushDown(model: Model, where: unknown): { conditions: Condition[]; isWhole: boolean } {
  const parts = partsOf(model, where)
  const conditions = parts.filter((part) => part !== undefined)
  return { conditions, isWhole: conditions.length === parts.length }
}

/** Undefined stands for a part that is left to Prisma. */
function partsOf(model: Model, where: unknown): (Condition | undefined)[] {
  if (!isGiven(where)) return []
  if (!isRow(where)) return [undefined]
  return givenKeys(where).flatMap((name) => {
    const filter = where[name]
    if (name === 'AND') return listOf(filter).flatMap((each) => partsOf(model, each))
    if (name === 'NOT') return listOf(filter).map((each) => negation(whole(model, each)))
    if (name === 'OR')
      return [
        Array.isArray(filter)
          ? joined(
              filter.map((each) => whole(model, each)),
              ' OR ',
            )
          : undefined,
      ]
    const field = own(model.fields, name)
    if (!field || field.list || field.type === 'Json') return [undefined]
    if (!isRow(filter)) return [comparison(name, field, 'equals', filter)]
    return givenKeys(filter).includes('mode')
      ? [undefined]
      : givenKeys(filter).map((operator) => comparison(name, field, operator, filter[operator]))
  })
}

const whole = (model: Model, where: unknown) => joined(partsOf(model, where), ' AND ')

const negation = (condition: Condition | undefined): Condition | undefined =>
  condition && ((source) => sql`NOT ${condition(source)}`)

/** An empty list is left to Prisma, which has rules of its own for it. */
function joined(parts: readonly (Condition | undefined)[], operator: string): Condition | undefined {
  const fit = parts.length > 0 && parts.length <= LONGEST_LIST && parts.every((part) => part !== undefined)
  return fit
    ? (source) =>
        sql`(${join(
          parts.map((part) => part(source)),
          operator,
        )})`
    : undefined
}

function comparison(name: string, field: Field, operator: string, value: unknown): Condition | undefined {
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
function fits({ type, nativeType, values }: Field, value: unknown): boolean {
  switch (type) {
    case 'Int':
      return nativeType === undefined && typeof value === 'number' && (value | 0) === value
    case 'BigInt':
      return (typeof value === 'bigint' || typeof value === 'number') && Number.isSafeInteger(Number(value))
    case 'DateTime':
      return nativeType === undefined && value instanceof Date && /^\d{4}$/.test(String(value.getUTCFullYear()))
    case 'Boolean':
      return nativeType === undefined && typeof value === 'boolean'
    case 'String':
      return typeof value === 'string' && (nativeType === 'Uuid' ? UUID.test(value) : PLAIN_TEXT.has(nativeType))
    case 'Enum':
      return typeof value === 'string' && own(values, value) !== undefined
    default:
      return false
  }
}
