import type { Row } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'
import { isNotFound } from '../errors.js'
import { selecting } from '../values.js'
import type { WriteCall } from './call.js'
import { execute } from './execute.js'
import type { Write } from './plan.js'

/** `where` without what it expects of the row's state, so that a stale row is not taken for a missing one. */
export function identifying(call: WriteCall, model: Model, where: Row): Row {
  return call.runtime.active.reduce((rest, behavior) => behavior.identify?.(model, rest) ?? rest, where)
}

/** The row that a unique `where` means: its key, and `fields`. */
export function locate(call: WriteCall, model: Model, where: Row, fields: readonly string[] = []): Promise<Row | null> {
  const select = selecting([...model.key.fields, ...fields])
  return call.session.send(model, 'findUnique', {
    where: identifying(call, model, where),
    select,
  }) as Promise<Row | null>
}

/** An upsert is an update or a create, each planned as such. If the row comes or goes meanwhile, the call starts over. */
export async function upsert(call: WriteCall, write: Write): Promise<unknown> {
  const { where, create, update, ...rest } = write.args
  const { session } = call
  await call.awaitTurn()
  return session.atomically(async () => {
    if (!(await locate(call, write.model, where as Row))) {
      return call.insertMissing(write.model, where, () =>
        execute(call, { ...write, action: 'create', args: { ...rest, data: create } }),
      )
    }
    try {
      return await execute(call, { ...write, action: 'update', args: { ...rest, where, data: update } })
    } catch (error) {
      if (isNotFound(error) && !(await locate(call, write.model, where as Row))) call.retry()
      throw error
    }
  })
}
