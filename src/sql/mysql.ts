import type { Dialect } from './dialect.js'
import { sql } from './sql.js'

export const mysql: Dialect = {
  quote: (identifier) => `\`${identifier.replaceAll('`', '``')}\``,
  text: (statement) => statement.sql,
  jsonText: (column) => sql`CAST(${column} AS CHAR)`,
  jsonValue: (text) => sql`${text}`,
  hasSchemas: false,
  hasReturning: false,
  rowLock: 'FOR UPDATE',
  isolationLevel: 'ReadCommitted',
  readsLag: (isolationLevel = 'RepeatableRead') => isolationLevel === 'RepeatableRead',
  lockSeesInserts: true,
  // From 1,000 values on, MariaDB turns IN into a subquery, which may not use the index.
  maxValues: 900,
}
