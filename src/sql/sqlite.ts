import type { Dialect } from './dialect.js'

export const sqlite: Dialect = {
  quote: (identifier) => `"${identifier.replaceAll('"', '""')}"`,
  text: (statement) => statement.sql,
  jsonText: (column) => column,
  hasSchemas: false,
  hasReturning: true,
  readsLag: () => false,
  maxValues: 900,
}
