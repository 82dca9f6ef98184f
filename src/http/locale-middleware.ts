import type { IncomingMessage, ServerResponse } from 'node:http'
import { withLocale } from '../locale/context.js'
import { varyingOn } from './header.js'
import { localeChooser, type RequestLocale, type RequestLocaleOptions } from './request-locale.js'

type Request = Pick<IncomingMessage, 'url' | 'headers' | 'emit'>

export interface ResponseHeaders {
  getHeader: ServerResponse['getHeader']
  setHeader(name: string, value: string): unknown
}

const eventLocales = new WeakMap<Request, string>()

/** Express or `node:http` middleware: all that follows runs under the request's locale. Sets `Vary` and `Content-Language`. */
export function localeMiddleware(
  options: RequestLocaleOptions = {},
): <T>(request: Request, response: ResponseHeaders, next: () => T) => T {
  const choose = localeChooser(options)
  return (request, response, next) =>
    serveInLocale(
      choose(request.url ?? '', (name) => request.headers[name]),
      request,
      response,
      next,
    )
}

export function serveInLocale<T>(
  { locale, vary }: RequestLocale,
  request: Request,
  response: ResponseHeaders,
  next: () => T,
): T {
  response.setHeader('Vary', varyingOn(response.getHeader('Vary')?.toString(), vary))
  response.setHeader('Content-Language', locale)
  keepLocaleInEvents(request, locale)
  return withLocale(locale, next)
}

/** A body's events come from the socket, outside our context: a handler that goes on from `end` would write the wrong locale. */
function keepLocaleInEvents(request: Request, locale: string): void {
  if (!eventLocales.has(request)) {
    const emit = request.emit.bind(request) as (...args: unknown[]) => boolean
    request.emit = (...args: unknown[]) => withLocale(eventLocales.get(request) ?? locale, () => emit(...args))
  }
  eventLocales.set(request, locale)
}
