import type { Dialect } from './dialect.js'
import { sql } from './sql.js'

export const postgresql: Dialect = {
  quote: (identifier) => `"${identifier.replaceAll('"', '""')}"`,
  text: (statement) => statement.text,
  jsonText: (column) => sql`${column}::text`,
  hasSchemas: true,
  hasReturning: true,
  // Unlike FOR UPDATE, it lets others insert rows that refer to this one.
  rowLock: 'FOR NO KEY UPDATE',
  readsLag: () => false,
  namedLock: (name) => sql`SELECT 1 FROM pg_advisory_xact_lock(hashtextextended(${name}, 0))`,
  maxValues: 10_000,
}
