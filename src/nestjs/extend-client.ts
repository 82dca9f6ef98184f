import type { ModulesContainer } from '@nestjs/core'
import { BehaviorsError } from '../errors/behaviors-error.js'
import { alsoToEventEmitter } from './event-emitter.js'
import type { BehaviorsModuleOptions } from './options.js'

/** The extended client, or null for a module that only serves locales and errors. */
export function extendClient(options: BehaviorsModuleOptions, modules: ModulesContainer): object | null {
  const { client, behaviors, http, messages, onEvent, ...configuration } = options
  if (!client && !behaviors) return null
  if (!client || !behaviors) throw missingClient()
  const extension = behaviors.configure({ ...configuration, onEvent: alsoToEventEmitter(onEvent, modules) } as never)
  return (client as { $extends(extension: unknown): object }).$extends(extension)
}

export const missingClient = () =>
  new BehaviorsError(
    'INVALID_CONFIGURATION',
    'BehaviorsModule has no extended client. Give it both `client`, your PrismaClient, and the generated `behaviors`.',
  )
