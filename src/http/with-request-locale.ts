import { withLocale } from '../locale/context.js'
import { varyingOn } from './header.js'
import { localeChooser, type RequestLocale, type RequestLocaleOptions } from './request-locale.js'

/** Runs a Fetch-style handler under the request's locale, and sets `Vary` and `Content-Language` on its response. */
export async function withRequestLocale(
  request: Pick<Request, 'url' | 'headers'>,
  options: RequestLocaleOptions,
  handler: (locale: string) => Response | PromiseLike<Response>,
): Promise<Response> {
  const choice = localeChooser(options)(request.url, (name) => request.headers.get(name))
  const response = await withLocale(choice.locale, () => handler(choice.locale))
  // A network error or a protocol switch has no content, and cannot be copied.
  if (response.status < 200) return response
  // A copy, as the headers of a redirect or a fetched response are frozen, and a constant one may serve many requests.
  return labelled(new Response(response.body, response), choice)
}

function labelled(response: Response, { locale, vary }: RequestLocale): Response {
  const { headers } = response
  headers.set('Vary', varyingOn(headers.get('Vary'), vary))
  if (!headers.has('Content-Language')) headers.set('Content-Language', locale)
  return response
}
