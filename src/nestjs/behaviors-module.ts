import { type DynamicModule, Inject, Module, type NestModule, type OnApplicationShutdown } from '@nestjs/common'
import { APP_FILTER, HttpAdapterHost, ModulesContainer } from '@nestjs/core'
import { configureMessages } from '../messages/settings.js'
import { BEHAVIORS_CLIENT } from './client-token.js'
import { BehaviorsExceptionFilter } from './exception-filter.js'
import { extendClient, missingClient } from './extend-client.js'
import {
  type BehaviorsModuleAsyncOptions,
  type BehaviorsModuleOptions,
  type BehaviorsModuleWiring,
  MODULE_OPTIONS,
} from './options.js'
import { useRequestLocale } from './request-locale.js'
import { SluggableService } from './sluggable-service.js'
import { TranslatableService } from './translatable-service.js'
import { interceptForWholeMaps } from './whole-maps-interceptor.js'

/** Provides the extended client everywhere, runs each request in its locale, and answers our errors. */
@Module({})
export class BehaviorsModule implements NestModule, OnApplicationShutdown {
  static forRoot({
    provide,
    exceptionFilter,
    ...options
  }: BehaviorsModuleOptions & BehaviorsModuleWiring = {}): DynamicModule {
    return BehaviorsModule.forRootAsync({ provide, exceptionFilter, useFactory: () => options })
  }

  static forRootAsync({
    imports,
    inject,
    useFactory,
    provide,
    exceptionFilter = true,
  }: BehaviorsModuleAsyncOptions): DynamicModule {
    const exported = [
      { provide: BEHAVIORS_CLIENT, inject: [MODULE_OPTIONS, ModulesContainer], useFactory: extendClient },
      ...(provide ? [{ provide, inject: [BEHAVIORS_CLIENT], useFactory: required }] : []),
      SluggableService,
      TranslatableService,
    ]
    const filters = exceptionFilter ? [{ provide: APP_FILTER, useClass: BehaviorsExceptionFilter }] : []
    return {
      module: BehaviorsModule,
      global: true,
      imports,
      providers: [{ provide: MODULE_OPTIONS, inject, useFactory }, ...exported, ...filters],
      exports: exported,
    }
  }

  constructor(
    @Inject(MODULE_OPTIONS) private readonly options: BehaviorsModuleOptions,
    @Inject(HttpAdapterHost) private readonly adapterHost: HttpAdapterHost,
    @Inject(ModulesContainer) modules: ModulesContainer,
  ) {
    const { http, messages, translatable: { defaultLocale, fallbackLocales } = {} } = options
    if (messages) configureMessages({ defaultLocale, fallbackLocales, ...messages })
    interceptForWholeMaps(modules, Boolean(http && http.wholeMapsWithoutLocale))
  }

  /** Nest calls this before it mounts any route or middleware, and only in an HTTP application. */
  configure(): void {
    useRequestLocale(this.adapterHost.httpAdapter, this.options)
  }

  async onApplicationShutdown(): Promise<void> {
    await this.options.client?.$disconnect()
  }
}

function required(client: object | null): object {
  if (!client) throw missingClient()
  return client
}
