import type { Sql } from './sql.js'

/** How a database differs from the others, for what Prisma cannot say. */
export interface Dialect {
  quote(identifier: string): string
  /** The statement's text, with this database's placeholders. */
  text(sql: Sql): string
  /** A JSON column as JSON text. */
  jsonText(column: Sql): Sql
  /** JSON text as a value for a JSON column. */
  jsonValue(text: string): Sql
  /** Whether tables are named with their schema. */
  hasSchemas: boolean
  /** Whether Prisma's `update` and `delete` are one statement with RETURNING, and so a guard in `where` holds. */
  hasReturning: boolean
  /** Ends a SELECT that locks its rows. Absent where a transaction excludes all other writers anyway. */
  rowLock?: string
  /** For our own transactions, where the default level would hide what others commit meanwhile. */
  isolationLevel?: string
  /** Whether, at this level, plain reads come from a snapshot while locking reads and writes see the latest rows. */
  readsLag(isolationLevel: string | undefined): boolean
  /** Takes a lock by name until the transaction ends. */
  namedLock?(name: string, mode: 'shared' | 'exclusive'): Sql
  /** Set where a locking read waits for the rows that others have inserted and not yet committed. */
  lockSeesInserts?: true
  /** How many values one Prisma query can take, less some room for the rest of it. */
  maxValues: number
}
