import type { Row } from '../../schema/lookup.js'
import type { Field } from '../../schema/metadata.js'
import type { Sql } from '../sql.js'
import type { Pattern } from './pattern.js'

/** Where Prisma finds a text. */
export type Holder = 'json' | 'column'

/** One expression of an ORDER BY. */
export interface SortTerm {
  value: Sql
  /** Whether it must run against the direction that was asked for. */
  reversed?: boolean
}

/** How a database finds, matches and sorts text. Every text here is NULL where it is missing. */
export interface TextDialect {
  /** For a Prisma filter: the path to a key of a JSON map or, without a key, to the value itself. */
  jsonPath(key: string | undefined): string | string[]
  jsonText(column: Sql, key: string | undefined, field: Field): Sql
  columnText(column: Sql): Sql
  /** Selects as `name` the keys that a JSON column has in any row, singly or as JSON arrays. */
  jsonKeys(table: Sql, column: Sql, field: Field): Sql

  matches(text: Sql, pattern: Pattern): Sql
  /** The LIKE pattern that comes nearest in a Prisma filter. */
  like(pattern: Pattern): string
  /** Whether Prisma's filter means just what the pattern means. */
  isExact(pattern: Pattern, holder: Holder): boolean
  /** Whether Prisma needs, and takes, `mode: 'insensitive'`. */
  hasMode(holder: Holder): boolean
  /** Whether `equals` is the nearest filter for this text. In JSON it may miss characters that are stored as escapes. */
  usesEquals(text: string, holder: Holder): boolean
  /**
   * JSON filters that are all true for a string and not for a map; absent where Prisma has none. Its string filters
   * will not do: for a value of another type, they and their NOT are both false.
   */
  notAMap?: readonly Row[]
  /** How many values the filters that stand in for fragments may add to one Prisma query. */
  mostValues: number

  /** Selects as `name` the collations that `sortTerms` may choose from. */
  collations?: Sql
  sortTerms(text: Sql, locale: string, collations: ReadonlySet<string>): SortTerm[]
  /** Set where an index can hold the order of `sortTerms`. */
  indexesOrder?: true
  /** An enum column as a value that compares as it sorts. */
  enumRank(column: Sql): Sql
  /** Whether NULL sorts before other values unless told otherwise. */
  nullIsLeast: boolean
  /** An ORDER BY item that puts NULL at the other end. */
  withNullsMoved(value: Sql, direction: Sql, first: boolean): Sql
  /** Ends a subquery whose columns are costly, so that each is computed once for a row. */
  fence: Sql
}
