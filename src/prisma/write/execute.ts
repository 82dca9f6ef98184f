import { own, type Row } from '../../schema/lookup.js'
import { isNotFound } from '../errors.js'
import { lockMatching } from '../lock-matching.js'
import { lockAnyOf } from '../rows.js'
import { listOf, selecting } from '../values.js'
import { narrowed } from '../where.js'
import type { WriteCall } from './call.js'
import { type Split, splitNested } from './nested/split.js'
import { Plan, type Write } from './plan.js'
import { resultOf } from './result.js'
import { sendAsIs, sendForRows } from './statement.js'
import { upsert } from './upsert.js'
import { ACTIONS } from './watched.js'

/** Lets the behaviours plan one write, and carries the plan out. */
export async function execute(call: WriteCall, write: Write): Promise<unknown> {
  const shape = own(ACTIONS, write.action)
  if (!shape) return upsert(call, write)

  const plan = new Plan(call, write, shape.kind, shape.many, listOf(write.args.data) as Row[])
  for (const behavior of call.runtime.active) {
    if (behavior.watches(plan.model, plan.kind)) behavior.plan(plan)
  }
  const nested = splitNested(plan)
  if (write.keys || (plan.guards.length > 0 && (plan.isAtomic || plan.isNested))) plan.lock()
  if (!plan.locks && plan.lockConditions.length > 0 && (await anyNeedsLock(plan))) plan.lock()
  await call.awaitTurn()

  const { session } = call
  const steps = () => runSteps(plan, nested).catch((error: unknown) => explain(plan, error))
  if (plan.isAtomic) return session.atomically(steps)
  try {
    return await session.alone(steps)
  } catch (error) {
    if (plan.guards.length === 0 || !isNotFound(error)) throw error
    plan.lock()
    return session.atomically(steps)
  }
}

async function runSteps(plan: Plan, nested: Split | undefined): Promise<unknown> {
  const { call, write } = plan
  for (const step of plan.firstSteps) await step()
  const locked = plan.locks ? await lock(plan, [...plan.readFields, ...plan.returnedFields]) : undefined
  if (locked?.length === 0) return sendAsIs(plan, locked)
  for (const step of plan.beforeSteps) await step(locked ?? [])

  const ends = write.respond !== undefined
  if (!nested && plan.afterSteps.length === 0 && !(ends && call.hasEndSteps)) {
    const result = await sendAsIs(plan, locked)
    for (const step of plan.checkSteps) await step()
    return result
  }

  await nested?.runEarlier()
  const { written, result } = await sendForRows(plan, locked)
  for (const step of plan.checkSteps) await step()
  if (plan.kind === 'create') for (const { row } of written) call.noteCreated(plan.model, row)
  if (nested && written[0]) await nested.runLater(written[0].row)
  for (const step of plan.afterSteps) await step(written)
  if (ends) await call.end()
  return result ?? resultOf(plan, written)
}

async function anyNeedsLock({ session, model, where, lockConditions }: Plan): Promise<boolean> {
  const query = { where: narrowed(where, { OR: lockConditions }), select: selecting(model.key.fields), take: 1 }
  return (await session.find(model, query)).length > 0
}

async function lock(plan: Plan, fields: string[]): Promise<Row[]> {
  const { session, model, write } = plan
  if (write.keys) return lockAnyOf(session, model, write.keys, model.key.fields, fields)
  const { limit } = write.args
  const most = plan.many ? (typeof limit === 'number' ? limit : undefined) : 1
  const keep = (row: Row) => plan.filters.every((test) => test(row))
  return lockMatching(session, { model, where: plan.where, fields, limit: most, keep })
}

async function explain(plan: Plan, error: unknown): Promise<never> {
  if (!plan.call.isInner(error)) for (const step of plan.errorSteps) await step(error)
  throw error
}
