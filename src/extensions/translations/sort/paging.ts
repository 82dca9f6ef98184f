import { quoted } from '../../../errors/behaviors-error.js'
import { fieldError } from '../../../errors/field-error.js'
import { isGiven, listOf } from '../../../prisma/values.js'
import { own, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'

/** Which rows of an order a call asks for. */
export interface Paging {
  skip: number
  /** Infinity for all. */
  limit: number
  /** Whether the rows are counted from the end, or from the cursor backwards. */
  backwards: boolean
  distinct: string[]
}

/** Checks the arguments that never reach Prisma. */
export function pagingOf(model: Model, args: Row): Paging {
  function integer(name: string, otherwise: number, least: number): number {
    const value = args[name]
    if (!isGiven(value)) return otherwise
    if (typeof value === 'number' && Number.isSafeInteger(value) && value >= least) return value
    const expected = least === 0 ? 'a whole number, 0 or more' : 'a whole number'
    throw fieldError('INVALID_ARGUMENT', model, name, `expected ${expected}, but got ${quoted(value)}.`)
  }
  const take = integer('take', Infinity, -Infinity)
  const distinct = listOf(args.distinct).map((name) => {
    if (typeof name === 'string' && own(model.fields, name)) return name
    throw fieldError('INVALID_ARGUMENT', model, 'distinct', `${quoted(name)} is not a field.`)
  })
  return { skip: integer('skip', 0, 0), limit: Math.abs(take), backwards: take < 0, distinct }
}

/** Collects a page from rows that come in the order of the walk. */
export class Page {
  private readonly rows: Row[] = []
  private readonly seen = new Set<string>()

  constructor(
    private readonly paging: Paging,
    /** Rows with the same identity count once. */
    private readonly identity: (row: Row) => string,
  ) {}

  get isFull(): boolean {
    return this.rows.length >= this.paging.limit
  }

  add(rows: Iterable<Row>): this {
    for (const row of rows) {
      if (this.isFull) break
      const identity = this.identity(row)
      if (this.seen.has(identity)) continue
      if (this.seen.add(identity).size > this.paging.skip) this.rows.push(row)
    }
    return this
  }

  /** In the order that was asked for. */
  get result(): Row[] {
    return this.paging.backwards ? this.rows.toReversed() : this.rows
  }
}

/** What a call leaves for Prisma once its page is known. */
export function withoutPaging({ orderBy, cursor, skip, take, distinct, ...rest }: Row): Row {
  return rest
}
