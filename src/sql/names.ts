import { fieldOf, own, type Row } from '../schema/lookup.js'
import type { Field, Model, Provider } from '../schema/metadata.js'
import type { Dialect } from './dialect.js'
import { mysql } from './mysql.js'
import { postgresql } from './postgresql.js'
import { join, raw, type Sql, sql } from './sql.js'
import { sqlite } from './sqlite.js'

const DIALECTS: Record<Provider, Dialect> = { postgresql, mysql, sqlite }

/** Turns the schema's names, and rows in the client's terms, into SQL and back. */
export class SqlNames {
  readonly dialect: Dialect

  constructor(
    provider: Provider,
    private readonly defaultSchema: string | undefined,
  ) {
    this.dialect = DIALECTS[provider]
  }

  identifier(name: string): Sql {
    return raw(this.dialect.quote(name))
  }

  table({ table, schema = this.defaultSchema }: Pick<Model, 'table' | 'schema'>): Sql {
    const name = this.identifier(table)
    return this.dialect.hasSchemas && schema !== undefined ? sql`${this.identifier(schema)}.${name}` : name
  }

  column(model: Model, field: string): Sql {
    return this.identifier(fieldOf(model, field).column)
  }

  /** A value of the client's as a parameter. */
  value(model: Model, field: string, value: unknown): Sql {
    return sql`${(typeof value === 'string' ? own(fieldOf(model, field).values, value) : undefined) ?? value}`
  }

  /** Matches the rows that have the same values in `fields` as one of `rows`, which must not be empty. */
  anyOf(model: Model, rows: readonly Row[], fields: readonly string[]): Sql {
    const [only] = fields
    if (only !== undefined && fields.length === 1) {
      return sql`${this.column(model, only)} IN (${join(rows.map((row) => this.value(model, only, row[only])))})`
    }
    const equal = (row: Row) =>
      fields.map((name) => {
        const column = this.column(model, name)
        return row[name] === null ? sql`${column} IS NULL` : sql`${column} = ${this.value(model, name, row[name])}`
      })
    return sql`(${join(
      rows.map((row) => sql`(${join(equal(row), ' AND ')})`),
      ' OR ',
    )})`
  }

  /** A raw result's columns as the client's fields. */
  decode(model: Model, fields: readonly string[], row: Row): Row {
    return Object.fromEntries(
      fields.map((name) => {
        const field = fieldOf(model, name)
        return [name, this.decodeValue(field, row[field.column])]
      }),
    )
  }

  private decodeValue(field: Field, value: unknown): unknown {
    if (value === null || field.list) return value
    switch (field.type) {
      case 'Int':
        return Number(value)
      case 'BigInt':
        return BigInt(value as string)
      case 'Boolean':
        return Boolean(Number(value))
      case 'Enum':
        return Object.entries(field.values ?? {}).find(([, stored]) => stored === value)?.[0] ?? value
      default:
        return value
    }
  }
}
