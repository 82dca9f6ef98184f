import { outsideClientScope } from '../../../locale/context.js'
import { lockAnyOf } from '../../../prisma/rows.js'
import { pick, selecting } from '../../../prisma/values.js'
import { narrowed } from '../../../prisma/where.js'
import { fieldOf, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import { announce } from '../write/announce.js'
import type { SlugContext } from '../write/context.js'
import { isEmptySlug, whereEmpty } from '../write/empty-slugs.js'
import { readUnsettled, settle } from '../write/settle.js'

export interface Progress {
  updated: number
  total: number
}

/** Fills every empty slug, a batch to a transaction. Filled rows are not seen again, so it can be stopped and run anew. */
export async function backfill(
  contexts: SlugContext[],
  batchSize: number,
  onProgress?: (progress: Progress) => unknown,
): Promise<{ updated: number }> {
  let [updated, total] = [0, 0]
  for (const { rule, session } of onProgress ? contexts : []) total += await session.count(rule.model, whereEmpty(rule))

  for (const context of contexts) {
    const { rule, session } = context
    const { model } = rule
    const by = model.key.fields
    const query = { orderBy: by.map((field) => ({ [field]: 'asc' })), select: selecting(by), take: batchSize }
    let skip = 0
    let keys = await session.find(model, { ...query, where: whereEmpty(rule) })
    for (let last = keys.at(-1); last; last = keys.at(-1)) {
      const filled = await session.atomically(() => fill(context, keys))
      updated += filled.made
      skip += filled.stillEmpty
      await outsideClientScope(() => onProgress?.({ updated, total: Math.max(total, updated) }))
      const after = whereAfter(model, last)
      keys = await session.find(model, {
        ...query,
        where: narrowed(whereEmpty(rule), after ?? {}),
        skip: after ? 0 : skip,
      })
    }
  }
  return { updated }
}

async function fill(context: SlugContext, keys: Row[]): Promise<{ made: number; stillEmpty: number }> {
  const { rule, session } = context
  const locked = await lockAnyOf(session, rule.model, keys, rule.model.key.fields, [rule.field])
  const empty = locked.filter((row) => isEmptySlug(row[rule.field]))
  // Distinct even under `unique: false`, which is how the column is declared until its constraint is added.
  const made = await settle(context, await readUnsettled(context, empty), true)
  await announce(context, made)
  return { made: made.length, stillEmpty: empty.length - made.length }
}

/** The rows whose key sorts after that of `row`. Undefined for a key of a type that Prisma cannot compare. */
function whereAfter(model: Model, row: Row): Row | undefined {
  const { fields } = model.key
  if (fields.some((name) => ['Enum', 'Boolean', 'Bytes'].includes(fieldOf(model, name).type))) return undefined
  return { OR: fields.map((name, index) => ({ ...pick(row, fields.slice(0, index)), [name]: { gt: row[name] } })) }
}
