import { chunksOf } from '../../../lists.js'
import { batchesOf } from '../../../prisma/rows.js'
import { pick, selecting } from '../../../prisma/values.js'
import { renamed, whereAnyOf } from '../../../prisma/where.js'
import { childOf, relationOf, type Row } from '../../../schema/lookup.js'
import type { SlugContext } from './context.js'

interface Rename {
  /** The row before the write: its slug and scope. */
  before: Row
  /** The row now: the fields that its history refers to. */
  owner: Row
  slug: string
}

/** Keeps each old slug for its row. A row that returns to an old slug takes it out of its history. */
export async function recordRenames({ rule, session }: SlugContext, all: Rename[]): Promise<void> {
  const { history } = rule.slug
  if (!history) return
  const relation = relationOf(rule.model, history.relation)
  const { model, fields, references } = childOf(session.schema, relation)
  const renames = all.filter(({ before, slug }) => before[rule.field] !== slug)
  const ownerOf = ({ owner }: Rename) => renamed(owner, references, fields)
  const entryOf = ({ before }: Rename) => ({ ...pick(before, history.scope), [history.field]: before[rule.field] })
  const retiring = renames.filter(({ before }) => before[rule.field])

  // An old slug leads to the last row that had it.
  const throughOwner = ({ before }: Rename) =>
    history.scope.length < rule.scope.length && { [relation.opposite]: { is: pick(before, rule.scope) } }
  const outdated = [
    ...renames.map((each) => ({ ...ownerOf(each), [history.field]: each.slug })),
    ...retiring.map((each) => ({ ...entryOf(each), ...throughOwner(each) })),
    ...retiring.map((each) => ({ ...entryOf(each), ...ownerOf(each) })),
  ]
  for (const conditions of chunksOf(outdated, 120)) {
    // Found first: on MySQL a DELETE that matches nothing locks a gap, and two renames would deadlock.
    const rows = await session.find(model, { where: { OR: conditions }, select: selecting(model.key.fields) })
    for (const batch of batchesOf(session, rows, model.key.fields)) {
      await session.send(model, 'deleteMany', { where: whereAnyOf(batch, model.key.fields) })
    }
  }
  const data = retiring.map((each) => ({ ...entryOf(each), ...ownerOf(each) }))
  if (data.length > 0) await session.send(model, 'createMany', { data })
}
