import type { Session } from '../../../../prisma/session.js'
import type { Row } from '../../../../schema/lookup.js'
import type { Model, TranslatedField } from '../../../../schema/metadata.js'
import type { Sql } from '../../../../sql/sql.js'
import type { Source } from '../../../../sql/text/source.js'
import type { Holder } from '../../../../sql/text/text-dialect.js'

/** Makes a Prisma filter on one text from a function that applies a string filter, such as `{ startsWith }`, to it. */
export type Test = (filtered: (filter: Row) => Row) => Row

/** Somewhere that a row may have a text: a JSON key, a column, a translation row. */
export interface Place {
  /** A filter that is true if the place is not NULL and passes, and else false. It is never NULL, so NOT is right. */
  where(test: Test): Row
  /** True for a plain string in place of a map, beside which a row has no other text. */
  isPlain?: boolean
  /** The text in SQL: NULL where it is missing. */
  text(source: Source): Sql
  /** A condition that an index can serve, and that holds at least for the rows with this text here. */
  mayEqual?(source: Source, text: string): Sql
}

/** How one translated field is read, filtered and sorted. */
export interface Storage {
  model: Model
  field: TranslatedField
  holder: Holder
  /** The fields of the model's own row that hold these locales or, without a list, any. */
  columns(locales: readonly string[] | undefined): string[]
  /** A loaded row's text in one locale. `rows` are its translation rows, where it has any. */
  textIn(row: Row, locale: string, rows: readonly Row[]): string | undefined
  /** Where a locale's text may be, best first. */
  places(locale: string): Place[]
  /** The base column, which is a fallback for every locale. */
  base?: Place
  /** The names that locales are stored under, in any row. Absent where the schema tells. */
  storedNames?: (session: Session) => Promise<string[]>
  /** The locales that the schema has room for. Absent where it has room for any. */
  fixedLocales?: readonly string[]
}
