import { givenKeys, isGiven, isRow, listOf } from '../../../prisma/values.js'
import { fieldOf, modelOf, own, type Row } from '../../../schema/lookup.js'
import type { Model, Relation, Schema } from '../../../schema/metadata.js'
import { empty, join, raw, sql } from '../../../sql/sql.js'
import type { Condition } from '../query/sql-condition.js'
import { comparison, LONGEST_LIST } from './comparison.js'
import { link } from './relations.js'

/** Undefined stands for a part that is left to Prisma. */
type Part = Condition | undefined

/** Where a filter stands. */
interface Site {
  schema: Schema
  model: Model
  /** A join would land in the outer statement, which cannot see a subquery's rows. */
  inSubquery?: boolean
}

/**
 * The parts of `where` that plainly mean the same in SQL: comparisons of the row's columns, or of related rows',
 * with simple values. In the statement that sorts, they let the database choose between the filter's index and the order's.
 */
export function pushDown(schema: Schema, model: Model, where: unknown): { conditions: Condition[]; isWhole: boolean } {
  const parts = partsOf({ schema, model }, where)
  const conditions = parts.filter((part) => part !== undefined)
  return { conditions, isWhole: conditions.length === parts.length }
}

function partsOf(site: Site, where: unknown): Part[] {
  if (!isGiven(where)) return []
  if (!isRow(where)) return [undefined]
  return givenKeys(where).flatMap((name) => {
    const filter = where[name]
    if (name === 'AND') return listOf(filter).flatMap((each) => partsOf(site, each))
    if (name === 'NOT') return listOf(filter).map((each) => negation(whole(site, each)))
    if (name === 'OR') {
      const parts = Array.isArray(filter) ? filter.map((each) => whole(site, each)) : []
      return [joined(parts, ' OR ')]
    }
    const relation = own(site.model.relations, name)
    if (relation && isRow(filter))
      return relation.list ? toMany(site, relation, filter) : [toOne(site, name, relation, filter)]
    const field = own(site.model.fields, name)
    if (!field || field.list || field.type === 'Json') return [undefined]
    if (!isRow(filter)) return [comparison(name, field, 'equals', filter)]
    return givenKeys(filter).includes('mode')
      ? [undefined]
      : givenKeys(filter).map((operator) => comparison(name, field, operator, filter[operator]))
  })
}

/** A join, as in Prisma's own SQL, so that a null means the same under NOT. */
function toOne({ schema, inSubquery }: Site, name: string, relation: Relation, filter: Row): Part {
  const model = modelOf(schema, relation.model)
  const [key] = model.key.fields
  const isAmbiguous = ['is', 'isNot'].some((word) => own(model.fields, word) ?? own(model.relations, word))
  const inner = whole({ schema, model }, givenKeys(filter).join() === 'is' ? filter.is : filter)
  if (!inner || inSubquery || isAmbiguous || key === undefined || fieldOf(model, key).optional) return undefined
  return (source) => {
    const other = source.join(name, model, (each) => link(schema, source, relation, each))
    return sql`(${inner(other)} AND ${other.column(key)} IS NOT NULL)`
  }
}

function toMany({ schema }: Site, relation: Relation, filter: Row): Part[] {
  const model = modelOf(schema, relation.model)
  return givenKeys(filter).map((quantifier) => {
    const where = filter[quantifier]
    if (relation.joinTable || !['some', 'none'].includes(quantifier) || !isRow(where)) return undefined
    const inner = whole({ schema, model, inSubquery: true }, where)
    if (!inner && givenKeys(where).length > 0) return undefined
    return (source) => {
      const other = source.other(model)
      return sql`(${raw(quantifier === 'none' ? 'NOT ' : '')}EXISTS (SELECT 1 FROM ${other.table}
        WHERE ${link(schema, source, relation, other)} ${inner ? sql`AND ${inner(other)}` : empty}))`
    }
  })
}

const whole = (site: Site, where: unknown) => joined(partsOf(site, where), ' AND ')

const negation = (condition: Part): Part => condition && ((source) => sql`NOT ${condition(source)}`)

/** An empty list is left to Prisma, which has rules of its own for it. */
function joined(parts: readonly Part[], operator: string): Part {
  const fit = parts.length > 0 && parts.length <= LONGEST_LIST && parts.every((part) => part !== undefined)
  return fit
    ? (source) =>
        sql`(${join(
          parts.map((part) => part(source)),
          operator,
        )})`
    : undefined
}
