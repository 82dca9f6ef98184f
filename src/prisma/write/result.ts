import type { Row } from '../../schema/lookup.js'
import { batchesOf, byIdentity } from '../rows.js'
import { alsoLoading, selectionOf } from '../selection.js'
import { identityOf, uniqueWhere, whereAnyOf } from '../where.js'
import type { Plan, Written } from './plan.js'
import { respond } from './statement.js'

/** What the write returns, read once all of its steps are done. */
export async function resultOf(plan: Plan, written: Written[]): Promise<unknown> {
  const { model, write, session } = plan
  const keys = written.map(({ row }) => row)
  if (!plan.many) {
    const key = keys[0] ?? {}
    // A write of our own making selects only what identifies the row, which it has already.
    if (!write.respond && Object.keys(write.args.select ?? {}).every((field) => field in key)) return key
    return respond(plan, 'findUniqueOrThrow', { where: uniqueWhere(key, model.key), ...selectionOf(write.args) })
  }
  if (!write.action.endsWith('AndReturn')) return { count: written.length }

  const { selection, trim } = alsoLoading(
    selectionOf(write.args),
    model.key.fields,
    plan.call.runtime.globalOmit(model),
  )
  const batches = []
  for (const batch of batchesOf(session, keys, model.key.fields)) {
    batches.push(await respond(plan, 'findMany', { where: whereAnyOf(batch, model.key.fields), ...selection }))
  }
  const rows = byIdentity(model, batches.flat() as Row[])
  return keys.map((key) => trim(rows.get(identityOf(model, key)) ?? {}))
}
