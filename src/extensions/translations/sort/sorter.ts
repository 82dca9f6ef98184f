import { byIdentity } from '../../../prisma/rows.js'
import type { Session } from '../../../prisma/session.js'
import { isGiven, selecting, valueText } from '../../../prisma/values.js'
import { identityOf } from '../../../prisma/where.js'
import { fieldOf, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import { findAmong } from '../query/among.js'
import { keyOf, queryKeys } from '../query/keys.js'
import type { Condition } from '../query/sql-condition.js'
import type { Catalog } from '../read/catalog.js'
import { Page, type Paging, pagingOf } from './paging.js'
import { pushDown } from './push-down.js'
import { sortKeys } from './sort-keys.js'
import { among, orderedKeys, type Ordering } from './statement.js'

const FIRST_PROBE = 250
const GROWTH = 8

/** `rows` in the order of `keys`, without those that are not among them. */
export function inOrderOf(model: Model, keys: readonly Row[], rows: readonly Row[] | Map<string, Row>): Row[] {
  const found = rows instanceof Map ? rows : byIdentity(model, rows)
  return keys.map((key) => found.get(identityOf(model, key))).filter((row) => row !== undefined)
}

/** Finds the keys of a page. SQL of ours does the sorting, and Prisma any filtering that only it understands. */
export class Sorter {
  /** How many keys one statement sorts or returns. Raw SQL takes 32,766 values; compound keys cost the planner more. */
  readonly mostKeys: number
  /** What `pageOf` needs to know of a row. */
  readonly select: Row

  static async of(session: Session, catalog: Catalog, model: Model, args: Row): Promise<Sorter> {
    const paging = pagingOf(model, args)
    const keys = await sortKeys(session, catalog, model, args.orderBy)
    const cursorArgs = { where: args.cursor, select: selecting(keyOf(model)) }
    const cursor = isGiven(args.cursor)
      ? ((await session.send(model, 'findUnique', cursorArgs)) as Row | null)
      : undefined
    const ordering = { model, keys, conditions: [], backwards: paging.backwards, cursor: cursor ?? undefined }
    return new Sorter(session, catalog, ordering, cursor === null ? { ...paging, limit: 0 } : paging)
  }

  private constructor(
    private readonly session: Session,
    private readonly catalog: Catalog,
    private readonly ordering: Ordering,
    private readonly paging: Paging,
  ) {
    const fields = keyOf(ordering.model)
    this.mostKeys = fields.length === 1 ? 16_000 : 2000
    this.select = selecting([...fields, ...paging.distinct])
  }

  /** The page of the rows that match `where` and `extra`. Each has at least its key. */
  async find(where: unknown, extra: readonly Condition[] = []): Promise<Row[]> {
    const { session, paging, select, mostKeys } = this
    const { model } = this.ordering
    const { skip, limit, backwards } = paging
    if (limit === 0) return []
    const pushed = pushDown(session.schema, model, where)
    const conditions = [...pushed.conditions, ...extra]
    if (pushed.isWhole && paging.distinct.length === 0) {
      const keys = await this.keys(conditions, limit, skip)
      return backwards ? keys.reverse() : keys
    }

    // Few matches are best found first and then sorted; many, by walking the order. Each way gets a growing try.
    const filter = isGiven(where) ? { where } : {}
    const needed = paging.distinct.length > 0 ? Infinity : skip + limit
    const page = this.newPage()
    // Where no index can hold the order, each stretch of the walk sorts the whole table, so it is the last resort.
    let probe = this.catalog.dialect.indexesOrder ? Math.min(Math.max(FIRST_PROBE, skip + limit), mostKeys) : mostKeys
    let size = Math.min(4 * (skip + limit) + 20, mostKeys)
    for (let offset = 0, probed = 0; ;) {
      if (probed < probe) {
        const matches = await session.find(model, { ...filter, select, take: probe + 1 })
        if (matches.length <= probe) return this.pageOf(await this.sorted(matches, extra, needed))
        probed = probe
      }
      const keys = await this.keys(conditions, size, offset)
      const rows = await findAmong(session, { ...filter, select }, keys, model.key.fields, (args) =>
        session.find(model, args),
      )
      if (page.add(inOrderOf(model, keys, rows)).isFull || keys.length < size) return page.result
      offset += size
      probe = Math.min(probe * GROWTH, mostKeys)
      size = Math.max(size, probe)
    }
  }

  /** Up to `mostKeys` rows in the order of the walk, from the cursor on. */
  async sorted(rows: readonly Row[], extra: readonly Condition[] = [], limit = Infinity): Promise<Row[]> {
    if (rows.length === 0) return []
    return inOrderOf(this.ordering.model, await this.keys([among(rows), ...extra], limit, 0), rows)
  }

  /** The page of rows that are in the order of the walk. */
  pageOf(sorted: readonly Row[]): Row[] {
    return this.newPage().add(sorted).result
  }

  private newPage(): Page {
    const { model } = this.ordering
    const { distinct } = this.paging
    const text = (row: Row, name: string) => {
      const field = fieldOf(model, name)
      return field.type === 'Json' ? row[name] : [row[name]].flat().map((value) => valueText(field, value))
    }
    const fields = distinct.length > 0 ? distinct : model.key.fields
    return new Page(this.paging, (row) => JSON.stringify(fields.map((name) => text(row, name))))
  }

  private keys(conditions: readonly Condition[], limit: number, offset: number): Promise<Row[]> {
    const { session, catalog, ordering } = this
    const statement = orderedKeys(session.names, catalog.dialect, { ...ordering, conditions }, limit, offset)
    return queryKeys(session, ordering.model, statement)
  }
}
