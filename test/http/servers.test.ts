import { once } from 'node:events'
import { createServer, request as httpRequest } from 'node:http'
import { text } from 'node:stream/consumers'
import { setImmediate } from 'node:timers/promises'
import express from 'express'
import { currentLocale } from 'prisma-behaviors'
import { localeMiddleware, withRequestLocale } from 'prisma-behaviors/http'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { LIMITS } from '../../src/limits.js'

const options = { locales: ['en', 'fr', 'de', 'pt-BR'], queryParameter: 'lang', cookie: 'locale' }
const localeLater = () => setImmediate().then(currentLocale)

/** Each answers with the current locale once it has read the body, and varies on Origin for reasons of its own. */
const listeners = {
  Express: () =>
    express()
      .use((_, response, next) => (response.vary('Origin'), next()))
      .use(localeMiddleware(options), express.text())
      .use(async (_, response) => response.send(await localeLater())),
  'node:http': () => {
    const middleware = localeMiddleware(options)
    return (request, response) => {
      response.setHeader('Vary', ['Origin'])
      middleware(request, response, () => request.resume().on('end', async () => response.end(await localeLater())))
    }
  },
  'a Fetch-style handler': () => async (incoming, outgoing) => {
    const request = new Request(`http://localhost${incoming.url}`, { headers: incoming.headers })
    const response = await withRequestLocale(request, options, async () => {
      await text(incoming)
      return new Response(await localeLater(), { headers: { Vary: 'Origin' } })
    })
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text())
  },
}

describe.each(Object.keys(listeners))('on %s', (name) => {
  const server = createServer(listeners[name]())
  let origin
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    origin = `http://127.0.0.1:${(server.address() as any).port}`
  })
  afterAll(() => void server.close().closeAllConnections())

  it.each([
    ['/', {}, 'en'],
    ['/', { 'accept-language': 'ja, fr-CA;q=0.8' }, 'fr'],
    ['/', { 'accept-language': 'fr', cookie: 'a=b; locale=de' }, 'de'],
    ['/', { cookie: 'locale="de"' }, 'de'],
    ['/?lang=pt_br', { 'accept-language': 'fr', cookie: 'locale=de' }, 'pt-BR'],
    ['/?lang=ja', { cookie: 'locale=de-AT' }, 'de'],
    ['//?lang=fr%0d%0aX:1&%', { 'accept-language': 'de', cookie: 'locale=%E0%A4%A' }, 'de'],
    ['/', { 'accept-language': 'fr', cookie: 'locale=de; a='.padEnd(LIMITS.headerLength + 1, 'x') }, 'fr'],
  ])('chooses the locale of request %#', async (path, headers, locale) => {
    const response = await fetch(origin + path, { headers })
    expect(await response.text()).toBe(locale)
    expect(response.headers.get('content-language')).toBe(locale)
    expect(response.headers.get('vary')).toBe('Origin, Accept-Language, Cookie')
  })

  it('keeps concurrent requests apart', async () => {
    const locales = Array.from({ length: 60 }, (_, i) => options.locales[i % 4])
    const ask = (locale) =>
      fetch(origin, { headers: { 'accept-language': locale } }).then((response) => response.text())
    expect(await Promise.all(locales.map(ask))).toEqual(locales)
  })

  it('keeps the locale when the body comes after the headers', async () => {
    const headers = { 'accept-language': 'fr', 'content-type': 'text/plain', expect: '100-continue' }
    const request = httpRequest(origin, { method: 'POST', headers })
    await once(request, 'continue')
    const [response] = await once(request.end('late'), 'response')
    expect(await text(response)).toBe('fr')
  })
})

describe('withRequestLocale', () => {
  const request = new Request('http://localhost/?lang=de', {
    headers: { 'accept-language': 'fr', cookie: 'locale=de' },
  })

  it('labels a response whose headers are frozen, and takes no override unless told to', async () => {
    const { status, headers } = await withRequestLocale(request, {}, (locale) =>
      Response.redirect(`http://localhost/${locale}`, 301),
    )
    expect([status, Object.fromEntries(headers)]).toEqual([
      301,
      { location: 'http://localhost/fr', vary: 'Accept-Language', 'content-language': 'fr' },
    ])
  })

  it.each(['*', 'accept-language'])("keeps the handler's Content-Language and a Vary of %s", async (vary) => {
    const headers = { vary, 'content-language': 'la' }
    const response = await withRequestLocale(request, {}, () => new Response(null, { status: 204, headers }))
    expect(Object.fromEntries(response.headers)).toEqual(headers)
  })
})

it('refuses wrong options when the middleware is made', () => {
  expect(() => localeMiddleware({ locales: ['fr'] })).toThrow(/default locale "en" is not in/)
})
