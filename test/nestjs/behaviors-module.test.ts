import { createRequire } from 'node:module'
import { Injectable } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { EventEmitterModule, OnEvent } from '@nestjs/event-emitter'
import {
  BEHAVIORS_CLIENT,
  BehaviorsModule,
  ClientToken,
  SluggableService,
  TranslatableService,
} from 'prisma-behaviors/nestjs'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { moduleOf, quiet, useCatalogue } from './app.js'

class Db extends ClientToken<{ product: any }>() {}

const t = useCatalogue()

async function start(imports, providers: any[] = []) {
  const app = await NestFactory.createApplicationContext(moduleOf({ imports, providers }), quiet)
  onTestFinished(() => app.close())
  return app
}

it.runIf(process.env.NEST_MAJOR === '11')('runs on NestJS 11', () => {
  expect(NestFactory).toBe(createRequire(new URL('nest-11/', import.meta.url))('@nestjs/core').NestFactory)
})

describe('BehaviorsModule', () => {
  it('takes its options from a factory, and provides the client to every module', async () => {
    @Injectable()
    class Catalogue {
      constructor(readonly db: Db) {}
    }
    const settings = moduleOf({ providers: [{ provide: 'separator', useValue: '_' }], exports: ['separator'] })
    const app = await start([
      moduleOf({ providers: [Catalogue] }),
      BehaviorsModule.forRootAsync({
        provide: Db,
        imports: [settings],
        inject: ['separator'],
        useFactory: async (separator) => ({ ...t.options(), sluggable: { separator } }),
      }),
    ])
    expect(await app.get(Catalogue).db.product.create({ data: { name: 'Red Mouse' } })).toMatchObject({
      slug: 'red_mouse',
    })
  })

  it('serves locales and slug text without a client', async () => {
    const app = await start([BehaviorsModule.forRoot()])
    expect(app.get(TranslatableService).getLocale()).toBe('en')
    expect(app.get(SluggableService).generateSlug('Hello World')).toBe('hello-world')
    await expect(app.get(SluggableService).findBySlug('Product', 'slug', 'a')).rejects.toThrow(/has no extended client/)
  })

  it('refuses to start when it is wired wrongly', async () => {
    await expect(start([BehaviorsModule.forRoot({ client: t.prisma })])).rejects.toThrow(/Give it both/)
    await expect(start([BehaviorsModule.forRoot({ provide: Db })])).rejects.toThrow(/Give it both/)
    await expect(start([], [Db])).rejects.toThrow(/Db is only a token/)
    await expect(start([BehaviorsModule.forRoot({ ...t.options(), defaultLocale: 'de' })])).rejects.toThrow(
      /defaultLocale/,
    )
  })

  it('disconnects the client on shutdown', async () => {
    const options = t.options()
    const disconnect = vi.spyOn(options.client, '$disconnect')
    await (await start([BehaviorsModule.forRoot(options)])).close()
    expect(disconnect).toHaveBeenCalled()
  })
})

describe('events', () => {
  @Injectable()
  class Listener {
    readonly heard: unknown[] = []

    @OnEvent('sluggable.slug-generated')
    @OnEvent('translatable.translation-set')
    hear(event) {
      this.heard.push(event.slug ?? event.newValue)
    }
  }

  it('reach @nestjs/event-emitter, even if `onEvent` throws', async () => {
    const onEventError = vi.fn()
    const onEvent = () => expect.unreachable('listener failed')
    const behaviors = BehaviorsModule.forRoot({ ...t.options(), onEvent, onEventError })
    const app = await start([behaviors, EventEmitterModule.forRoot()], [Listener])
    await app.get(BEHAVIORS_CLIENT).product.create({ data: { name: 'Mouse' } })
    await expect.poll(() => app.get(Listener).heard.toSorted()).toEqual(['Mouse', 'mouse'])
    await expect.poll(() => onEventError.mock.calls.length).toBe(2)
  })

  it('reach `onEvent` without it', async () => {
    const onEvent = vi.fn()
    const app = await start([BehaviorsModule.forRoot({ ...t.options(), onEvent })])
    await app.get(BEHAVIORS_CLIENT).product.create({ data: { name: 'Mouse' } })
    await expect.poll(() => onEvent).toHaveBeenCalledWith(expect.objectContaining({ slug: 'mouse' }))
  })
})

describe('TranslatableService', () => {
  it('runs a query in a locale, and tells the chain', async () => {
    const translatable = { defaultLocale: 'de', fallbackLocales: ['en'] }
    const app = await start([BehaviorsModule.forRoot({ ...t.options(), translatable })])
    const service = app.get(TranslatableService)
    expect([service.getLocale(), service.getDefaultLocale()]).toEqual(['de', 'de'])
    expect(service.runWithLocale('fr_ca', () => [service.getLocale(), service.getFallbackLocales()])).toEqual([
      'fr-CA',
      ['fr', 'en'],
    ])
    expect((await service.runWithLocale('fr', () => app.get(BEHAVIORS_CLIENT).product.findFirst())).name).toBe(
      'Portable',
    )
  })
})

describe('SluggableService', () => {
  async function service(sluggable?) {
    const app = await start([BehaviorsModule.forRoot({ ...t.options(), sluggable })])
    return { slugs: app.get(SluggableService), db: app.get(BEHAVIORS_CLIENT) }
  }

  it("makes a slug with the module's options and the call's", async () => {
    const { slugs } = await service({ separator: '_', reserved: ['new'] })
    expect(slugs.generateSlug('Привет мир')).toBe('privet_mir')
    expect(slugs.generateSlug('Hello World', { lowercase: false, separator: undefined })).toBe('Hello_World')
  })

  it('finds a free slug', async () => {
    const { slugs } = await service()
    expect(await slugs.generateUniqueSlug('Product', 'slug', 'laptop')).toBe('laptop-1')
    expect(await slugs.generateUniqueSlug('product', 'slug', 'laptop', 1)).toBe('laptop')
  })

  it('finds by slug', async () => {
    const { slugs } = await service()
    expect(await slugs.findBySlug('Product', 'slug', 'laptop', { select: { name: true } })).toEqual({ name: 'Laptop' })
    expect(await slugs.findBySlug('Product', 'slug', 'none')).toBeNull()
  })

  it('regenerates a slug, in a transaction too', async () => {
    const { slugs, db } = await service()
    const slug = await db.$transaction(async (tx) => {
      await tx.product.update({ where: { id: 1 }, data: { name: 'Notebook' } })
      return slugs.regenerateSlug(tx.product, 'slug', { id: 1 })
    })
    expect([slug, (await t.prisma.product.findFirst()).slug]).toEqual(['notebook', 'notebook'])
  })

  it.each(['Ledger', 'Nothing', 'constructor'])('refuses %s, which has no slug', async (model) => {
    const { slugs } = await service()
    await expect(slugs.findBySlug(model, 'slug', 'a')).rejects.toThrow(/slug/)
  })
})
