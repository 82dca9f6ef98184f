import { type ExecutionContext, type NestInterceptor, UseInterceptors } from '@nestjs/common'
import { MetadataScanner, type ModulesContainer } from '@nestjs/core'
import { map, Observable } from 'rxjs'
import { currentScope, inScope } from '../locale/context.js'
import { skipsTranslation } from './skip-translation.js'
import { type RecordedMaps, swapWholeMaps } from './swap-whole-maps.js'

const asking = new WeakSet<object>()
const intercepted = new WeakSet<object>()

/** Marks a `node:http` request whose response is to have whole maps, whichever handler serves it. */
export const askForWholeMaps = (request: object): void => void asking.add(request)

function wantsWholeMaps(context: ExecutionContext): boolean {
  if (skipsTranslation(context.getHandler(), context.getClass())) return true
  if (context.getType() !== 'http') return false
  const request = context.switchToHttp().getRequest<{ raw?: object }>()
  return asking.has(request.raw ?? request)
}

function dropContentLanguage(context: ExecutionContext): void {
  if (context.getType() !== 'http') return
  const response = context
    .switchToHttp()
    .getResponse<{ headersSent?: boolean; raw?: { headersSent: boolean }; removeHeader(name: string): void }>()
  if (!(response.raw ?? response).headersSent) response.removeHeader('Content-Language')
}

const interceptor: NestInterceptor = {
  intercept(context, next) {
    if (!wantsWholeMaps(context)) return next.handle()
    const wholeMaps: RecordedMaps = new WeakMap()
    const scope = { ...currentScope(), wholeMaps }
    // Subscribed in the scope too: on NestJS 11, a handler's own observable starts in its subscriber's context.
    return new Observable((subscriber) => inScope(scope, () => next.handle().subscribe(subscriber))).pipe(
      map((response) => {
        const swapped = swapWholeMaps(response, wholeMaps)
        if (swapped !== response) dropContentLanguage(context)
        return swapped
      }),
    )
  },
}

/**
 * Makes ours the innermost interceptor of each handler that may need it. A global one would run outside
 * ClassSerializerInterceptor and its like, whose copies of a row no longer lead to its maps.
 */
export function interceptForWholeMaps(modules: ModulesContainer, allControllers: boolean): void {
  const scanner = new MetadataScanner()

  function intercept(owner: unknown, allMethods: boolean): void {
    if (typeof owner !== 'function' || !owner.prototype) return
    const prototype = owner.prototype as Record<string, object>
    for (const name of scanner.getAllMethodNames(prototype)) {
      const handler = prototype[name]
      if (!handler || intercepted.has(handler) || !(allMethods || skipsTranslation(handler, owner))) continue
      intercepted.add(handler)
      UseInterceptors(interceptor)(prototype, name, { value: handler })
    }
  }

  for (const { controllers, providers } of modules.values()) {
    for (const { metatype } of controllers.values()) intercept(metatype, allControllers)
    // GraphQL resolvers are providers.
    for (const { metatype } of providers.values()) intercept(metatype, false)
  }
}
