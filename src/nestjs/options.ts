import type { FactoryProvider, InjectionToken, ModuleMetadata } from '@nestjs/common'
import type { BehaviorsOptions } from '../extensions/options.js'
import type { RequestLocaleOptions } from '../http/request-locale.js'
import type { MessageOptions } from '../messages/catalog.js'

export interface BehaviorsHttpOptions extends Omit<RequestLocaleOptions, 'defaultLocale'> {
  /** Answer a request that states no language as `@SkipTranslation()` does. Not for GraphQL. Default: false. */
  wholeMapsWithoutLocale?: boolean
}

/** Beside these, all that `behaviors.configure` takes. */
export interface BehaviorsModuleOptions extends BehaviorsOptions {
  /** The Prisma client to extend. The module disconnects it on shutdown. */
  client?: { $extends: unknown; $disconnect(): Promise<void> }
  /** `behaviors`, from the generated module. */
  behaviors?: { configure: (options: never) => unknown }
  /** How a request's locale is chosen, or false to leave requests alone. `locales` defaults to `translatable`'s. */
  http?: BehaviorsHttpOptions | false
  /** Goes to `configureMessages`, so it holds for the whole process. Its fallbacks default to `translatable`'s. */
  messages?: MessageOptions
}

/** What Nest must know before any factory has run. */
export interface BehaviorsModuleWiring {
  /** One more token for the extended client, such as a class made with `ClientToken`. */
  provide?: InjectionToken
  /** Whether to register `BehaviorsExceptionFilter` globally. Default: true. */
  exceptionFilter?: boolean
}

export interface BehaviorsModuleAsyncOptions
  extends
    BehaviorsModuleWiring,
    Pick<ModuleMetadata, 'imports'>,
    Pick<FactoryProvider<BehaviorsModuleOptions>, 'inject' | 'useFactory'> {}

export const MODULE_OPTIONS = Symbol('BehaviorsModuleOptions')
