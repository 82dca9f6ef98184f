import { LIMITS } from '../../limits.js'
import { raw, type Sql, sql } from '../sql.js'
import { jsonPath } from './json-path.js'
import { literalsOf, soleMatch, spell } from './pattern.js'
import type { Holder, TextDialect } from './text-dialect.js'
import { ENTRY, TABLE_SIZE, weightsFor } from './weights.js'

const hasCase = (character: string) => character.toLowerCase() !== character.toUpperCase()

/** LIKE has no escape character in a Prisma filter, and folds only ASCII. */
const isBeyondLike = (character: string, insensitive: boolean) =>
  character === '%' || character === '_' || (insensitive && character > '\x7f' && hasCase(character))

function globOf(character: string, insensitive: boolean): string {
  if (!insensitive || !hasCase(character)) return '*?['.includes(character) ? `[${character}]` : character
  const upper = character.toUpperCase()
  const cases = [character, character.toLowerCase(), upper, upper.toLowerCase(), upper === 'Σ' ? 'ς' : '']
  return `[${[...new Set(cases)].filter((each) => [...each].length === 1).join('')}]`
}

/** No JSON writer escapes these characters. */
const usesEquals = (text: string, holder: Holder) => holder === 'column' || /^[\w ,.:;!?()%#*@-]*$/.test(text)

const number = (value: number) => raw(String(value))

/** SQLite has no collations to speak of, so a text becomes a key that sorts byte by byte: see weights.ts. */
function sortKey(text: Sql, locale: string): Sql {
  const { table, plain } = weightsFor(locale)
  const length = sql`min(length(${text}), ${number(LIMITS.sortedCharacters)})`
  // A JSON array with an item for each character is the cheapest way to loop.
  const characters = sql`SELECT substr(${text}, key + 1, 1) AS c
    FROM json_each('[' || substr(replace(hex(zeroblob(${length})), '00', ',0'), 2) || ']')`
  const entries = sql`SELECT c, CAST(substr(CAST(${table} AS BLOB), unicode(c) * ${number(ENTRY)} + 1, ${number(ENTRY)}) AS TEXT) AS e
    FROM (${characters} LIMIT -1 OFFSET 0) LIMIT -1 OFFSET 0`
  const letter = sql`iif(unicode(c) < ${number(TABLE_SIZE)}, substr(e, 2), '{' || c)`
  const accent = sql`iif(e = '', '0', substr(e, 1, 1))`
  const weighed = sql`SELECT replace(group_concat(${letter}, ''), char(2), '') || char(1) || rtrim(group_concat(${accent}, ''), '0')
    FROM (${entries})`
  return sql`CASE WHEN ${text} GLOB ${`*[^${plain}]*`} THEN (${weighed})
    ELSE lower(substr(${text}, 1, ${number(LIMITS.sortedCharacters)})) || char(1) END`
}

export const sqliteText: TextDialect = {
  jsonPath,
  jsonText: (column, key) =>
    sql`CASE json_type(${column}, ${jsonPath(key)}) WHEN 'text' THEN NULLIF(${column} ->> ${jsonPath(key)}, '') END`,
  columnText: (column) => sql`NULLIF(${column}, '')`,
  jsonKeys: (table, column) =>
    sql`SELECT DISTINCT entry.key AS name FROM (SELECT ${column} AS map FROM ${table}) AS maps, json_each(maps.map) AS entry
      WHERE typeof(entry.key) = 'text'`,

  matches(text, pattern) {
    const literal = (part: string) => Array.from(part, (each) => globOf(each, pattern.insensitive)).join('')
    return sql`${text} GLOB ${spell(pattern, '*', '?', literal)}`
  },
  like: (pattern) =>
    spell(pattern, '%', '_', (part) =>
      Array.from(part, (each) => (isBeyondLike(each, pattern.insensitive) ? '_' : each)).join(''),
    ),
  isExact(pattern, holder) {
    const sole = soleMatch(pattern)
    if (sole !== undefined && usesEquals(sole, holder)) return true
    const text = literalsOf(pattern)
    if (!pattern.insensitive && /[a-z]/i.test(text)) return false
    return ![...text].some((each) => isBeyondLike(each, pattern.insensitive))
  },
  hasMode: () => false,
  usesEquals,
  mostValues: 700,

  sortTerms: (text, locale) => [
    { value: sortKey(text, locale) },
    { value: sql`substr(${text}, 1, ${number(LIMITS.sortedCharacters)})`, reversed: weightsFor(locale).lowerFirst },
  ],
  enumRank: (column) => column,
  nullIsLeast: true,
  withNullsMoved: (value, direction, first) => sql`${value} ${direction} NULLS ${raw(first ? 'FIRST' : 'LAST')}`,
  fence: sql`LIMIT -1 OFFSET 0`,
}
