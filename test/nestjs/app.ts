import 'reflect-metadata'
import { Module, type ModuleMetadata } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { afterAll, beforeAll, beforeEach } from 'vitest'
import { openDatabase } from '../support/open-database.js'

const platforms = { Express: ExpressAdapter, Fastify: FastifyAdapter }
export const PLATFORMS = Object.keys(platforms)

export const quiet = { logger: false, abortOnError: false } as const

export function moduleOf(metadata: ModuleMetadata) {
  @Module(metadata)
  class TestModule {}
  return TestModule
}

/** A SQLite database that holds one laptop before each test. `options()` are those that BehaviorsModule needs for it. */
export function useCatalogue() {
  const t: any = {
    options: () => ({ client: t.newClient(), behaviors: t.behaviors, translatable: { locales: ['en', 'fr', 'de'] } }),
  }
  beforeAll(async () => void Object.assign(t, await openDatabase('nest', 'libsql')))
  beforeEach(async () => {
    await t.empty()
    await t.prisma.category.create({ data: { id: 1, name: { en: 'Computers', fr: 'Ordinateurs' } } })
    await t.prisma.product.create({
      data: {
        id: 1,
        name: { en: 'Laptop', fr: 'Portable' },
        slug: 'laptop',
        categoryId: 1,
        translations: { create: { locale: 'en', blurb: 'Light' } },
      },
    })
  })
  afterAll(() => t.close())
  return t
}

/** A Nest application on a loopback port, for the tests of the enclosing suite. */
export function useApp(platform: string, metadata: () => ModuleMetadata, prepare: (app) => unknown = () => {}) {
  let app, origin
  beforeAll(async () => {
    app = await NestFactory.create(moduleOf(metadata()), new platforms[platform](), {
      ...quiet,
      forceCloseConnections: true,
    })
    prepare(app)
    await app.listen(0, '127.0.0.1')
    origin = await app.getUrl()
  })
  afterAll(() => app?.close())

  return async function send(path: string, { locale, body, method = body ? 'POST' : 'GET', headers }: any = {}) {
    const response = await fetch(origin + path, {
      method,
      body: JSON.stringify(body),
      headers: {
        ...(locale && { 'accept-language': locale }),
        ...(body && { 'content-type': 'application/json' }),
        ...headers,
      },
    })
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: (await response.json()) as any,
    }
  }
}
