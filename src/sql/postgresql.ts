import type { Dialect } from './dialect.js'
import { raw, sql } from './sql.js'

export const postgresql: Dialect = {
  quote: (identifier) => `"${identifier.replaceAll('"', '""')}"`,
  text: (statement) => statement.text,
  jsonText: (column) => sql`${column}::text`,
  jsonValue: (text) => sql`${text}::jsonb`,
  hasSchemas: true,
  hasReturning: true,
  // Unlike FOR UPDATE, it lets others insert rows that refer to this one.
  rowLock: 'FOR NO KEY UPDATE',
  readsLag: () => false,
  namedLock: (name, mode) =>
    sql`SELECT 1 FROM pg_advisory_xact_lock${raw(mode === 'shared' ? '_shared' : '')}(hashtextextended(${name}, 0))`,
  maxValues: 10_000,
}
