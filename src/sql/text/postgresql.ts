import { lineageOf } from '../../locale/tag.js'
import type { Field } from '../../schema/metadata.js'
import { postgresql } from '../postgresql.js'
import { empty, raw, sql } from '../sql.js'
import { escapedLike } from './pattern.js'
import type { TextDialect } from './text-dialect.js'

const jsonFunction = (field: Field, name: string) => raw(`${field.nativeType === 'Json' ? 'json' : 'jsonb'}_${name}`)

/** docs/translations-querying.md shows indexes on these expressions: a change here leaves users' indexes unused. */
export const postgresqlText: TextDialect = {
  jsonPath: (key) => (key === undefined ? [] : [key]),
  jsonText(column, key, field) {
    const value = key === undefined ? column : sql`${column} -> ${key}::text`
    const text = key === undefined ? sql`${column} #>> '{}'` : sql`${column} ->> ${key}::text`
    return sql`CASE ${jsonFunction(field, 'typeof')}(${value}) WHEN 'string' THEN NULLIF(${text}, '') END`
  },
  columnText: (column) => sql`NULLIF(${column}::text, '')`,
  jsonKeys: (table, column, field) =>
    sql`SELECT DISTINCT ${jsonFunction(field, 'object_keys')}(${column}) AS name FROM ${table}
      WHERE ${jsonFunction(field, 'typeof')}(${column}) = 'object'`,

  matches: (text, pattern) => sql`${text} ${raw(pattern.insensitive ? 'ILIKE' : 'LIKE')} ${escapedLike(pattern)}`,
  like: escapedLike,
  isExact: () => true,
  hasMode: () => true,
  usesEquals: () => true,
  mostValues: 30_000,

  collations: sql`SELECT collname::text AS name FROM pg_catalog.pg_collation
    WHERE collname LIKE '%-x-icu' AND collnamespace = 'pg_catalog'::regnamespace
      AND getdatabaseencoding() NOT IN ('SQL_ASCII', 'EUC_JIS_2004', 'LATIN10', 'MULE_INTERNAL', 'WIN874')`,
  sortTerms(text, locale, collations) {
    const name = [...lineageOf(locale), 'und'].map((tag) => `${tag}-x-icu`).find((each) => collations.has(each))
    return [{ value: name ? sql`${text} COLLATE ${raw(postgresql.quote(name))}` : text }]
  },
  indexesOrder: true,
  enumRank: (column) => column,
  nullIsLeast: false,
  withNullsMoved: (value, direction, first) => sql`${value} ${direction} NULLS ${raw(first ? 'FIRST' : 'LAST')}`,
  fence: empty,
}
