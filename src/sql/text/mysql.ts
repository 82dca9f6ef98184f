import { DbNull } from '@prisma/client/runtime/client'
import { LIMITS } from '../../limits.js'
import { empty, raw, type Sql, sql } from '../sql.js'
import { jsonPath } from './json-path.js'
import { escapedLike } from './pattern.js'
import type { TextDialect } from './text-dialect.js'

/** MariaDB's and older MySQL's names for the languages that have an order of their own. */
const LANGUAGES = new Map(
  Object.entries({
    ...{ bs: 'croatian', cs: 'czech', da: 'danish', eo: 'esperanto', es: 'spanish', et: 'estonian', fa: 'persian' },
    ...{ fi: 'swedish', gl: 'spanish', hr: 'croatian', hu: 'hungarian', is: 'icelandic', lt: 'lithuanian' },
    ...{ lv: 'latvian', nb: 'danish', nn: 'danish', no: 'danish', pl: 'polish', ro: 'romanian', si: 'sinhala' },
    ...{ sk: 'slovak', sl: 'slovenian', sv: 'swedish', tr: 'turkish', vi: 'vietnamese' },
  }),
)

function collationsFor(locale: string): string[] {
  const [language = ''] = locale.split('-')
  const name = LANGUAGES.get(language)
  const own = name ? [`uca1400_${name}_nopad_as_cs`, `utf8mb4_${name}_ci`] : []
  return [
    `utf8mb4_${language}_0900_as_cs`,
    ...own,
    'utf8mb4_0900_as_cs',
    'uca1400_nopad_as_cs',
    'utf8mb4_unicode_520_ci',
  ]
}

const unicode = (text: Sql) => sql`CONVERT(${text} USING utf8mb4)`

export const mysqlText: TextDialect = {
  jsonPath,
  jsonText(column, key) {
    const value = sql`JSON_EXTRACT(${column}, ${jsonPath(key)})`
    return sql`IF(JSON_TYPE(${value}) = 'STRING' AND JSON_UNQUOTE(${value}) LIKE '_%', JSON_UNQUOTE(${value}), NULL)`
  },
  // Not a comparison with '', which a text of spaces equals.
  columnText: (column) => sql`IF(CHAR_LENGTH(${column}) > 0, ${column}, NULL)`,
  jsonKeys: (table, column) => sql`SELECT DISTINCT CAST(JSON_KEYS(${column}) AS BINARY) AS name FROM ${table}`,

  matches(text, pattern) {
    const fold = (value: Sql) => (pattern.insensitive ? sql`LOWER(${value})` : value)
    const binary = (value: Sql) => fold(sql`${unicode(value)} COLLATE utf8mb4_bin`)
    return sql`${binary(text)} LIKE ${binary(sql`${escapedLike(pattern)}`)}`
  },
  like: escapedLike,
  // A column's collation decides whether case counts, and mostly ignores accents as well.
  isExact: (pattern, holder) => holder === 'json' || pattern.parts.every((part) => typeof part !== 'string'),
  hasMode: (holder) => holder === 'json',
  usesEquals: (_, holder) => holder === 'column',
  notAMap: [{ path: '$.*', equals: DbNull }, { not: {} }],
  mostValues: 30_000,

  collations: sql`SELECT COLLATION_NAME AS name FROM information_schema.COLLATIONS`,
  sortTerms(text, locale, collations) {
    const name = collationsFor(locale).find((each) => collations.has(each)) ?? 'utf8mb4_unicode_ci'
    const start = sql`LEFT(${unicode(text)}, ${raw(String(LIMITS.sortedCharacters))}) COLLATE ${raw(name)}`
    // A sort looks at only 1,024 bytes of a key, and MariaDB's may then leave out accents and case altogether.
    // With weights that fit, it agrees with the comparison to a cursor.
    return [{ value: sql`LEFT(WEIGHT_STRING(${start}), 1000)` }]
  },
  enumRank: (column) => sql`${column} + 0`,
  nullIsLeast: true,
  withNullsMoved: (value, direction, first) => sql`${value} IS ${raw(first ? 'NOT ' : '')}NULL, ${value} ${direction}`,
  fence: empty,
}
