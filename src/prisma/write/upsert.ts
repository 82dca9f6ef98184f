import type { Row } from '../../schema/lookup.js'
import { isNotFound } from '../errors.js'
import type { WriteCall } from './call.js'
import { execute } from './execute.js'
import { locate } from './locate.js'
import type { Write } from './plan.js'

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
