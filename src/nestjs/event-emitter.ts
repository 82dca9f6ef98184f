import type { ModulesContainer } from '@nestjs/core'
import type { BehaviorEvent } from '../extensions/events.js'

type Listener = (event: BehaviorEvent) => unknown

interface Emitter {
  emitAsync(type: string, event: BehaviorEvent): Promise<unknown>
}

/** The emitter's class is its token, and refers to itself by this name. So we can find it without importing it. */
const isEmitterToken = (token: unknown) =>
  typeof token === 'function' && (token as { EventEmitter2?: unknown }).EventEmitter2 === token

/** A listener that also feeds `@nestjs/event-emitter`, if the app has it. Without any, writes skip the work for events. */
export function alsoToEventEmitter(listener: Listener | undefined, modules: ModulesContainer): Listener | undefined {
  const providers = [...modules.values()].flatMap((module) => [...module.providers.values()])
  const provider = providers.find(({ token }) => isEmitterToken(token))
  if (!provider) return listener
  // Its instance may not exist yet, so it is read for each event.
  const emit: Listener = (event) => (provider.instance as Emitter).emitAsync(event.type, event)
  if (!listener) return emit
  return (event) => Promise.all([listener, emit].map(async (each) => await each(event)))
}
