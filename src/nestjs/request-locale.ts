import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AbstractHttpAdapter } from '@nestjs/core'
import { type ResponseHeaders, serveInLocale } from '../http/locale-middleware.js'
import { localeChooser } from '../http/request-locale.js'
import type { BehaviorsModuleOptions } from './options.js'
import { askForWholeMaps } from './whole-maps-interceptor.js'

interface FastifyReply extends Pick<ResponseHeaders, 'getHeader'> {
  header(name: string, value: string): unknown
}

interface Fastify {
  addHook(
    name: 'onRequest',
    hook: (request: { raw: IncomingMessage }, reply: FastifyReply, done: () => void) => void,
  ): void
}

/**
 * Runs every request under its locale. On the server itself, not as an interceptor or route middleware:
 * so guards, filters and GraphQL field resolvers have it too, whatever the global prefix.
 */
export function useRequestLocale(
  adapter: AbstractHttpAdapter,
  { http = {}, translatable }: BehaviorsModuleOptions,
): void {
  if (http === false) return
  const { locales = translatable?.locales, wholeMapsWithoutLocale } = http
  const choose = localeChooser({ ...http, locales, defaultLocale: translatable?.defaultLocale })

  function serve(request: IncomingMessage, response: ResponseHeaders | ServerResponse, next: () => void): void {
    const choice = choose(request.url ?? '', (name) => request.headers[name])
    if (wholeMapsWithoutLocale && !choice.stated) askForWholeMaps(request)
    serveInLocale(choice, request, response, next)
  }

  if (adapter.getType() !== 'fastify') return void adapter.use(serve)
  // Fastify's own headers replace those of the raw response, so a `Vary` from CORS would hide ours.
  adapter.getInstance<Fastify>().addHook('onRequest', (request, reply, done) => {
    serve(request.raw, { getHeader: reply.getHeader.bind(reply), setHeader: reply.header.bind(reply) }, done)
  })
}
