import { outsideClientScope } from '../locale/context.js'
import type { Session } from '../prisma/session.js'
import type { EventOptions } from './events.js'

/** Hands an event to the app once the session's writes are committed. */
export type Emit<Event> = (session: Session, event: Event) => void

/** Undefined where nobody listens, so that what only events need is not read. */
export function emitter<Event extends { type: string }>(
  ...options: (EventOptions<Event> | undefined)[]
): Emit<Event> | undefined {
  const listeners = options.filter((each) => each?.onEvent !== undefined) as EventOptions<Event>[]
  if (listeners.length === 0) return undefined
  return (session, event) => {
    session.afterCommit(() => {
      for (const listener of listeners) void deliver(listener, event)
    })
  }
}

async function deliver<Event extends { type: string }>({ onEvent, onEventError }: EventOptions<Event>, event: Event) {
  try {
    try {
      await outsideClientScope(() => onEvent?.(event))
    } catch (error) {
      if (!onEventError) throw error
      onEventError(error, event)
    }
  } catch (error) {
    const reason = error instanceof Error ? error.message : 'it threw something other than an Error'
    process.emitWarning(`A listener for ${event.type} failed: ${reason}`, 'BehaviorsWarning')
  }
}
