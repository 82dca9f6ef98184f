import { expect } from 'vitest'

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** The error that a call fails with. */
export const failure = (call) =>
  Promise.resolve(call).then(
    () => expect.unreachable('The call succeeded.'),
    (error) => error,
  )

/** Starts `count` calls at once. */
export async function race(count, call) {
  const outcomes = await Promise.allSettled(times(count, async (index) => call(index)))
  return {
    won: outcomes.flatMap((outcome, index) =>
      outcome.status === 'fulfilled' ? [{ index, value: outcome.value }] : [],
    ),
    errors: outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : [])),
  }
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}
