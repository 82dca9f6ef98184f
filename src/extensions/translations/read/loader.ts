import type { HookedCall } from '../../../prisma/behavior.js'
import { byIdentity } from '../../../prisma/rows.js'
import type { Session } from '../../../prisma/session.js'
import { isRow, selecting } from '../../../prisma/values.js'
import { identityOf, narrowed, nothing, renamed } from '../../../prisma/where.js'
import { childOf, modelOf, own, relationOf, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import { findAmong } from '../query/among.js'
import { keyOf } from '../query/keys.js'
import { stampOrder } from '../sort/order.js'
import { pagingOf, withoutPaging } from '../sort/paging.js'
import { sortKeys } from '../sort/sort-keys.js'
import { linkingFields, relationPages } from '../sort/sorted-relation.js'
import { inOrderOf } from '../sort/sorter.js'
import type { Catalog } from './catalog.js'
import { APART } from './plan-selection.js'
import type { Reader } from './reader.js'
import { relationsIn, Selected } from './selected.js'

/** Completes, in place, the rows that Prisma has loaded. */
type Finish = (rows: readonly Row[]) => Promise<void>

/** Loads the parts of a selection that Prisma cannot: sorted relations, and translation rows beside the caller's own. */
export class Loader {
  /** Tries out what is loaded apart, so that a write is not made before a mistake in its selection shows. */
  readonly checks: (() => Promise<unknown>)[] = []

  constructor(
    private readonly session: Session,
    private readonly catalog: Catalog,
    private readonly reader: Reader,
    private readonly call: HookedCall,
  ) {}

  /** Takes those parts out of `args`, in place, and makes it load `fields`, which `Finish` removes again. */
  split(model: Model, args: Row, fields: readonly string[] = [], isApart = false): Finish | undefined {
    const { catalog } = this
    const steps: Finish[] = []
    const needed = [...fields]
    const named = relationsIn(args) ?? {}
    for (const [key, inner] of Object.entries(named)) {
      const name = key.startsWith(APART) ? key.slice(APART.length) : key
      const relation = own(model.relations, name)
      if (!relation || !isRow(inner)) continue
      const related = modelOf(catalog.schema, relation.model)
      if (key !== name || (relation.list && stampOrder(catalog, related, inner, this.reader))) {
        delete named[key]
        needed.push(...linkingFields(catalog.schema, model, relation))
        steps.push(key === name ? this.sorted(model, name, inner) : this.apart(model, name, inner))
        continue
      }
      const finish = this.split(related, inner, [], isApart)
      if (finish) steps.push((rows) => finish(rows.flatMap((row) => row[key] ?? []) as Row[]))
    }
    if (steps.length === 0 && needed.length === 0 && !isApart) return undefined

    const computed = this.call.computedFields(model)
    const selected = new Selected(model, args, this.call.globalOmit(model), computed)
    for (const field of needed) selected.load(field)
    // What is loaded apart passes no extension, so Prisma would not know these names.
    if (isApart) for (const name in computed) if (!own(model.fields, name)) selected.remove(name)
    return async (rows) => {
      if (rows.length > 0) for (const step of steps) await step(rows)
      for (const row of rows) for (const field of selected.added) delete row[field]
    }
  }

  private apart(model: Model, name: string, args: Row): Finish {
    const { session } = this
    const child = childOf(this.catalog.schema, relationOf(model, name))
    const ownerOf = (row: Row) => identityOf(child.model, row, child.fields)
    const select = { ...(args.select as Row), ...selecting(child.fields) }
    return async (parents) => {
      const links = parents.map((parent) => renamed(parent, child.references, child.fields))
      const lists = new Map(links.map((link) => [ownerOf(link), [] as Row[]]))
      const distinct = linked(child.model, links, child.fields)
      const rows = await findAmong(session, { ...args, select }, distinct, child.fields, (each) =>
        session.find(child.model, each),
      )
      for (const row of rows) lists.get(ownerOf(row))?.push(row)
      for (const [index, parent] of parents.entries()) parent[APART + name] = lists.get(ownerOf(links[index] ?? {}))
    }
  }

  private sorted(model: Model, name: string, args: Row): Finish {
    const { session, catalog } = this
    const relation = relationOf(model, name)
    const related = modelOf(catalog.schema, relation.model)
    const by = linkingFields(catalog.schema, model, relation)
    const loading = withoutPaging(args)
    const finish = this.split(related, loading, keyOf(related), true)
    const find = (each: Row) => session.find(related, each)
    this.checks.push(async () => {
      pagingOf(related, args)
      await sortKeys(session, catalog, related, args.orderBy)
      await find({ ...loading, where: narrowed(args.where as Row | undefined, nothing(related)) })
    })

    return async (rows) => {
      const parents = linked(model, rows, by)
      const pages = parents.length > 0 ? await relationPages(session, catalog, model, name, args, parents) : []
      const children = await findAmong(session, loading, linked(related, pages.flat()), related.key.fields, find)
      const found = byIdentity(related, children)
      const lists = new Map(
        parents.map((parent, index) => [identityOf(model, parent, by), inOrderOf(related, pages[index] ?? [], found)]),
      )
      await finish?.(children)
      // Copies: in a many-to-many, one child has several parents.
      for (const row of rows) row[name] = lists.get(identityOf(model, row, by))?.map((child) => ({ ...child })) ?? []
    }
  }
}

/** One row for each value of `fields`, except null, which links to nothing. */
function linked(model: Model, rows: readonly Row[], fields: readonly string[] = model.key.fields): Row[] {
  return [...byIdentity(model, rows, fields).values()].filter((row) => fields.every((field) => row[field] !== null))
}
