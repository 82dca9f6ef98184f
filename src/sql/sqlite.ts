import type { Dialect } from './dialect.js'
import { sql } from './sql.js'

export const sqlite: Dialect = {
  quote: (identifier) => `"${identifier.replaceAll('"', '""')}"`,
  text: (statement) => statement.sql,
  jsonText: (column) => column,
  jsonValue: (text) => sql`${text}`,
  hasSchemas: false,
  hasReturning: true,
  readsLag: () => false,
  maxValues: 900,
}
