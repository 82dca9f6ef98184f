import type { Session } from '../../../prisma/session.js'
import { isGiven, pick, selecting } from '../../../prisma/values.js'
import { identityOf, narrowed, renamed } from '../../../prisma/where.js'
import { childOf, modelOf, relationOf, type Row } from '../../../schema/lookup.js'
import type { Model, Relation, Schema } from '../../../schema/metadata.js'
import { findAmong } from '../query/among.js'
import { keyOf } from '../query/keys.js'
import type { Catalog } from '../read/catalog.js'
import { Sorter } from './sorter.js'

/** The fields that a row needs for its side of a to-many relation to be found. */
export const linkingFields = (schema: Schema, model: Model, relation: Relation): readonly string[] =>
  relation.joinTable ? keyOf(model) : childOf(schema, relation).references

/** For each of `parents`, which are all different: the keys of its page of a to-many relation. */
export async function relationPages(
  session: Session,
  catalog: Catalog,
  model: Model,
  name: string,
  args: Row,
  parents: readonly Row[],
): Promise<Row[][]> {
  const { schema } = catalog
  const relation = relationOf(model, name)
  const related = modelOf(schema, relation.model)
  const by = linkingFields(schema, model, relation)
  const sorter = await Sorter.of(session, catalog, related, args)
  const filter = isGiven(args.where) ? { where: args.where as Row } : {}

  function pageFor(parent: Row): Promise<Row[]> {
    const link = relation.joinTable
      ? { [relation.opposite]: { some: pick(parent, by) } }
      : renamed(parent, by, childOf(schema, relation).fields)
    return sorter.find(narrowed(filter.where, link))
  }
  if (parents.length === 1) return Promise.all(parents.map(pageFor))

  // Prisma, too, reads all the children of several parents and then pages them. Here it is only their keys.
  const select = { ...selecting(by), [name]: { ...filter, select: sorter.select } }
  const families = await findAmong(session, { select }, parents, by, (each) => session.find(model, each))
  const childrenOf = (family: Row) => family[name] as Row[]
  const pages = new Map<string, Row[]>()
  for (const group of groupsOf(families, (family) => childrenOf(family).length, sorter.mostKeys)) {
    const children = group.flatMap(childrenOf)
    const [first = {}] = group
    if (children.length > sorter.mostKeys) {
      pages.set(identityOf(model, first, by), await pageFor(first))
      continue
    }
    const ranks = new Map((await sorter.sorted(children)).map((row, rank) => [identityOf(related, row), rank]))
    for (const family of group) {
      const ranked = childrenOf(family).map((row) => ({ row, rank: ranks.get(identityOf(related, row)) ?? -1 }))
      const sorted = ranked.filter(({ rank }) => rank >= 0).sort((a, b) => a.rank - b.rank)
      pages.set(identityOf(model, family, by), sorter.pageOf(sorted.map(({ row }) => row)))
    }
  }
  return parents.map((parent) => pages.get(identityOf(model, parent, by)) ?? [])
}

/** Groups items so that no group's sizes add up to more than `most`, unless it is of one item. */
function groupsOf<T>(items: readonly T[], sizeOf: (item: T) => number, most: number): T[][] {
  const groups: T[][] = []
  let total = Infinity
  for (const item of items) {
    total += sizeOf(item)
    if (total > most) {
      groups.push([])
      total = sizeOf(item)
    }
    groups.at(-1)?.push(item)
  }
  return groups
}
