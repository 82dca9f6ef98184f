import { join, type Sql, sql } from '../../../sql/sql.js'
import { type Pattern, soleMatch } from '../../../sql/text/pattern.js'
import type { Source } from '../../../sql/text/source.js'
import type { Holder, TextDialect } from '../../../sql/text/text-dialect.js'
import type { Place } from '../read/storage/storage.js'
import { firstText } from './places.js'

export type Condition = (source: Source) => Sql

const all = (conditions: readonly Sql[]) => sql`(${join(conditions, ' AND ')})`

/** Holds where a row's first text in `places` matches. Where it does not, it may be NULL. */
export function exactCondition(
  dialect: TextDialect,
  places: readonly Place[],
  patterns: readonly Pattern[],
): Condition {
  const sole = patterns.map(soleMatch).find((text) => text !== undefined)
  return (source) => {
    const text = firstText(source, places)
    const matching = patterns.map((pattern) => dialect.matches(text, pattern))
    const indexed = sole === undefined ? [] : places.flatMap((place) => place.mayEqual?.(source, sole) ?? [])
    return all(indexed.length > 0 ? [sql`(${join(indexed, ' OR ')})`, ...matching] : matching)
  }
}

/** What `nearestFilter` comes to in the database. */
export function nearestCondition(
  dialect: TextDialect,
  holder: Holder,
  places: readonly Place[],
  patterns: readonly Pattern[],
): Condition {
  return (source) => {
    const text = firstText(source, places)
    return all(
      patterns.map((pattern) => {
        const sole = soleMatch(pattern)
        return sole === undefined || !dialect.usesEquals(sole, holder)
          ? sql`${text} LIKE ${dialect.like(pattern)}`
          : sql`${text} = ${sole}`
      }),
    )
  }
}

export const not =
  (condition: Condition): Condition =>
  (source) =>
    sql`${condition(source)} IS NOT TRUE`

export const both =
  (first: Condition, second: Condition): Condition =>
  (source) =>
    all([first(source), second(source)])
