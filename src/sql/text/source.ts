import type { Model } from '../../schema/metadata.js'
import type { SqlNames } from '../names.js'
import { join, raw, type Sql, sql } from '../sql.js'

/** MySQL joins 61 tables at most and SQLite 64, and planning slows down well before that. */
const MOST_JOINS = 12

/** A model's table in the FROM clause of a statement. */
export class Source {
  readonly alias: Sql
  private readonly joined = new Map<string, Source>()

  constructor(
    readonly names: SqlNames,
    readonly model: Model,
    /** Shared by all tables of the statement. */
    private readonly statement = { aliases: 0, joins: [] as Sql[] },
  ) {
    this.alias = raw(`t${statement.aliases++}`)
  }

  get table(): Sql {
    return sql`${this.names.table(this.model)} AS ${this.alias}`
  }

  /** The table and all that has been joined to it, so take this last. */
  get from(): Sql {
    return join([this.table, ...this.statement.joins], ' ')
  }

  column(field: string): Sql {
    return sql`${this.alias}.${this.names.column(this.model, field)}`
  }

  /** Another table, for a subquery. */
  other(model: Model): Source {
    return new Source(this.names, model, this.statement)
  }

  /** Pairs our `fields` with those of `other`. */
  linkTo(other: Source, fields: readonly string[], theirs: readonly string[]): Sql {
    const pairs = fields.map((field, index) => sql`${this.column(field)} = ${other.column(theirs[index] ?? field)}`)
    return join(pairs, ' AND ')
  }

  /** Joins the one row that `on` picks, if there is one. The same `name` gives the same table. */
  join(name: string, model: Model, on: (other: Source) => Sql): Source {
    let other = this.joined.get(name)
    if (!other) {
      this.joined.set(name, (other = this.other(model)))
      this.statement.joins.push(sql`LEFT JOIN ${other.table} ON ${on(other)}`)
    }
    return other
  }

  /** A value from the one row that `on` picks: by a join or, once there are many, by a subquery. */
  lookUp(name: string, model: Model, on: (other: Source) => Sql, value: (other: Source) => Sql): Sql {
    if (this.joined.has(name) || this.statement.joins.length < MOST_JOINS) return value(this.join(name, model, on))
    const other = this.other(model)
    return sql`(SELECT ${value(other)} FROM ${other.table} WHERE ${on(other)})`
  }
}
