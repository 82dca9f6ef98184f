import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { root } from '../support/fixture.js'

const folder = mkdtempSync(join(tmpdir(), 'catalogue-'))
const env = { ...process.env, PORT: '0', CATALOGUE_FILE: join(folder, 'catalogue.db'), CHECKPOINT_DISABLE: '1' }
const run = (cwd, script, ...args) =>
  promisify(execFile)(process.execPath, [join(root, 'node_modules', script), ...args], { cwd, env })
let server, products

beforeAll(async () => {
  // The script's own command, but not through npm, which would not pass on the signal that ends it.
  const [, ...args] = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).scripts['example:nest'].split(' ')
  server = spawn(process.execPath, [join(root, 'node_modules/tsx/dist/cli.mjs'), ...args], {
    cwd: root,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  for await (const line of createInterface(server.stdout)) {
    products = /^The catalogue is at (\S+)/.exec(line)?.[1]
    if (products) return
  }
  throw new Error('The example ended before it listened.')
})

afterAll(async () => {
  if (server.kill()) await once(server, 'exit')
  rmSync(folder, { recursive: true })
})

function send(path, { locale = 'en', body = undefined as unknown, method = body ? 'POST' : 'GET', ifMatch = '' } = {}) {
  const headers = {
    'accept-language': locale,
    'content-type': 'application/json',
    ...(ifMatch && { 'if-match': ifMatch }),
  }
  return fetch(products + path, { method, headers, body: JSON.stringify(body), redirect: 'manual' })
}
const json = async (path, options?): Promise<any> => (await send(path, options)).json()
const names = async (query, locale) => (await json(query, { locale })).map(({ name }) => name)

describe('the NestJS example', () => {
  it("lists, sorts and searches in the reader's language", async () => {
    expect(await names('', 'fr-CA')).toEqual(['Clavier', 'Écran', 'Ordinateur portable', 'Webcam'])
    expect(await names('?order=desc&lang=de', 'fr')).toEqual(['Webcam', 'Tastatur', 'Notebook', 'Bildschirm'])
    expect(await names('?search=PORT', 'fr')).toEqual(['Ordinateur portable'])
    expect(await names('?search=cam', 'fr')).toEqual(['Webcam'])
    expect(await names('?search=laptop', 'fr')).toEqual([])
    for (const query of ['?order=up', '?search=%00']) expect((await send(query)).status).toBe(400)
  })

  it('finds by slug, in one language or in all', async () => {
    expect(await json('/laptop', { locale: 'de' })).toMatchObject({ name: 'Notebook', description: 'Thin and light' })
    expect((await json('/laptop/translations')).description).toEqual({ en: 'Thin and light', fr: 'Fin et léger' })
    expect((await send('/nothing')).status).toBe(404)
  })

  it('creates, and refuses in French', async () => {
    const body = { name: { en: 'Laptop' }, priceCents: 1 }
    expect(await json('', { body })).toMatchObject({ slug: 'laptop-1', version: 1 })
    expect(await json('', { body: { ...body, slug: 'laptop' }, locale: 'fr' })).toMatchObject({
      statusCode: 409,
      message: 'Un autre produit a déjà cette adresse.',
    })
    expect(await json('', { body: { ...body, name: {} }, locale: 'fr' })).toMatchObject({
      statusCode: 400,
      message: ['Le champ nom doit avoir un texte en : en.'],
    })
  })

  it('updates under If-Match, and redirects from the old slug', async () => {
    const read = await send('/monitor')
    const { id } = (await read.json()) as any
    const patch = { method: 'PATCH', body: { name: { en: 'Wide screen' } }, ifMatch: read.headers.get('etag') }
    expect((await send(`/${id}`, { ...patch, ifMatch: '' })).status).toBe(428)
    const written = await send(`/${id}`, patch)
    expect([written.status, written.headers.get('etag')]).toEqual([200, '"2-en"'])
    expect((await send(`/${id}`, patch)).status).toBe(412)

    const old = await send('/monitor?lang=fr')
    expect([old.status, old.headers.get('location')]).toEqual([301, '/products/wide-screen?lang=fr'])
    expect((await json('/wide-screen?lang=fr')).name).toBe('Écran')
  })

  it('has migrations that match its schema', async () => {
    const diff = ['migrate', 'diff', '--from-config-datasource', '--to-schema', 'prisma/schema.prisma']
    expect((await run(join(root, 'example/nestjs'), 'prisma/build/index.js', ...diff)).stdout).toContain(
      'No difference',
    )
  })

  it('type-checks, with its DTOs passed as `data` uncast', async () => {
    const { stdout } = await run(root, 'typescript/bin/tsc', '-p', 'example/nestjs').catch((failure) => failure)
    expect(stdout).toBe('')
  })
})
