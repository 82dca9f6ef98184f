import { BehaviorsError } from '../../errors/behaviors-error.js'
import type { Row } from '../../schema/lookup.js'
import { batchesOf } from '../rows.js'
import { outdatedSnapshot } from '../snapshot.js'
import { givenKeys, isGiven, isRow, pick, selecting } from '../values.js'
import { narrowed, nothing, whereAnyOf } from '../where.js'
import { insertMany } from './insert-many.js'
import type { Plan, Written } from './plan.js'

/** Sends a statement whose result is the write's own. */
export function respond({ write, session, model }: Plan, action: string, args: Row): Promise<unknown> {
  return write.respond ? write.respond(action, args) : session.send(model, action, args)
}

/** The write's arguments as planned. Locked rows are the only ones it may touch, whatever `where` matches by now. */
function plannedArgs(plan: Plan, locked: Row[] | undefined): Row {
  const { model, kind, many, where, guards } = plan
  const args = { ...plan.write.args }
  if (kind !== 'delete') args.data = kind === 'create' && many ? plan.inputs : plan.data
  if (kind === 'create') return args
  if (!locked) args.where = guards.reduce(guarded, where)
  else if (locked[0] === undefined) args.where = narrowed(where, nothing(model))
  else args.where = many ? whereAnyOf(locked, model.key.fields) : narrowed(where, pick(locked[0], model.key.fields))
  return args
}

/** Prisma takes less time over a plain value than over an `AND`. A unique field would take no filter outside one. */
function guarded(where: Row, guard: Row): Row {
  const isPlain = Object.entries(guard).every(([name, value]) => !(name in where) && !isRow(value))
  return isPlain ? { ...where, ...guard } : narrowed(where, guard)
}

/** Sends the write with the caller's own selection. */
export async function sendAsIs(plan: Plan, locked: Row[] | undefined): Promise<unknown> {
  const { action } = plan.write
  if (!plan.many || !locked?.length) return respond(plan, action, plannedArgs(plan, locked))
  const results = []
  for (const batch of batchesOf(plan.session, locked, plan.model.key.fields)) {
    results.push(await respond(plan, action, plannedArgs(plan, batch)))
  }
  if (action.endsWith('AndReturn')) return results.flat()
  assertAllWritten(plan, locked, results as { count: number }[])
  return { count: locked.length }
}

/** Sends the write so as to learn which rows it wrote. `result` is set where it need not be read again. */
export async function sendForRows(
  plan: Plan,
  locked: Row[] | undefined,
): Promise<{ written: Written[]; result?: unknown }> {
  const { model, session, kind, write } = plan
  const fields = [...model.key.fields, ...plan.returnedFields]
  const asLocked = () => (locked ?? []).map((before) => ({ row: pick(before, fields), before, index: 0 }))
  if (kind === 'delete') return { written: asLocked(), result: await sendAsIs(plan, locked) }
  if (kind === 'create' && plan.many) {
    if (write.action === 'createMany' && plan.afterSteps.length === 0)
      return { written: [], result: await sendAsIs(plan, locked) }
    return { written: await insertMany(plan, fields) }
  }
  if (!plan.many) {
    const { include, omit, ...args } = plannedArgs(plan, locked)
    const row = (await session.send(model, write.action, { ...args, select: selecting(fields) })) as Row
    return { written: [{ row, before: locked?.[0] ?? {}, index: 0 }] }
  }

  const changed = fields.find((field) => isGiven(plan.data[field]))
  if (changed !== undefined) {
    throw new BehaviorsError(
      'UNSUPPORTED_CALL',
      `${write.action} cannot change the key ${model.name}.${changed} together with slugs or translations. Use two calls.`,
      { model: model.name, field: changed },
    )
  }
  const counts = []
  for (const batch of batchesOf(session, locked ?? [], model.key.fields)) {
    counts.push(await session.send(model, 'updateMany', pick(plannedArgs(plan, batch), ['where', 'data'])))
  }
  assertAllWritten(plan, locked ?? [], counts as { count: number }[])
  return { written: asLocked() }
}

/** Where Prisma selects rows before it writes them, it misses those that are newer than a MySQL snapshot. */
function assertAllWritten(plan: Plan, locked: Row[], results: { count: number }[]): void {
  if (!plan.session.readsLag || (plan.kind === 'update' && givenKeys(plan.data).length === 0)) return
  if (plan.kind === 'delete' && plan.session.schema.relationMode === 'foreignKeys') return
  if (results.reduce((sum, { count }) => sum + count, 0) >= locked.length) return
  throw outdatedSnapshot(plan.model)
}
