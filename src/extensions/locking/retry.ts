import { BehaviorsError, quoted } from '../../errors/behaviors-error.js'
import { OptimisticLockError } from '../../errors/locking-errors.js'
import { LIMITS } from '../../limits.js'
import { backOff } from '../../prisma/back-off.js'
import type { Delegate } from '../../prisma/internals.js'
import type { Task } from '../../prisma/runtime.js'
import { bringIntoSnapshot } from '../../prisma/snapshot.js'
import type { Row } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'

export function checkedAttempts(attempts: unknown = 100): number {
  if (Number.isInteger(attempts) && Number(attempts) >= 1 && Number(attempts) <= LIMITS.retryAttempts)
    return Number(attempts)
  throw new BehaviorsError(
    'INVALID_ARGUMENT',
    `\`attempts\` must be a whole number from 1 to ${LIMITS.retryAttempts}, not ${quoted(attempts)}.`,
    { limit: LIMITS.retryAttempts },
  )
}

interface Rounds {
  model: Model
  field: string
  where: Row
  selection: Row
  attempts: number
  /** Reads the row, with its key and version, and says what to write to it. */
  prepare(): Promise<{ row: Row; data: Row }>
}

/** Reads, changes and writes a row under its version, until no other writer gets in between. */
export async function updateUntilCurrent(delegate: Delegate, task: Task, rounds: Rounds): Promise<unknown> {
  const { model, field, where, selection, attempts } = rounds
  for (let attempt = 1; ; attempt++) {
    const { row, data } = await rounds.prepare()
    // The explicit bump makes it a guarded write even if it changes only ignored fields.
    const guarded = { where: { ...where, [field]: row[field] }, data: { ...data, [field]: { increment: 1 } } }
    try {
      return await task.run(delegate.update({ ...selection, ...guarded }))
    } catch (error) {
      const isOurs =
        error instanceof OptimisticLockError && error.model === model.name && error.expectedVersion === row[field]
      if (!isOurs || attempt >= attempts) throw error
      if (!task.session.readsLag) await backOff(attempt)
      // The snapshot would go on showing the old translation rows.
      else if (Object.values(model.translated ?? {}).some(({ storage }) => storage === 'table')) throw error
      else await bringIntoSnapshot(task.session, model, field, row)
    }
  }
}
