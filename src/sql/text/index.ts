import type { Provider } from '../../schema/metadata.js'
import { mysqlText } from './mysql.js'
import { postgresqlText } from './postgresql.js'
import { sqliteText } from './sqlite.js'
import type { TextDialect } from './text-dialect.js'

export const TEXT_DIALECTS: Record<Provider, TextDialect> = {
  postgresql: postgresqlText,
  mysql: mysqlText,
  sqlite: sqliteText,
}
