import { ClassSerializerInterceptor, Controller, Get, Inject, UseInterceptors } from '@nestjs/common'
import { Reflector } from '@nestjs/core'
import { Exclude } from 'class-transformer'
import { withLocale } from 'prisma-behaviors'
import { BEHAVIORS_CLIENT, BehaviorsModule, SkipTranslation } from 'prisma-behaviors/nestjs'
import { from } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { PLATFORMS, useApp, useCatalogue } from './app.js'

const NAME = { en: 'Laptop', fr: 'Portable' }

class ProductEntity {
  @Exclude() price?: number
  constructor(row) {
    Object.assign(this, row)
  }
}

@Controller('shop')
class Shop {
  constructor(@Inject(BEHAVIORS_CLIENT) protected readonly db) {}

  @Get('inherited')
  inherited() {
    return this.db.product.findFirst()
  }

  @Get('page')
  @SkipTranslation()
  async page() {
    const rows = await this.db.product.findMany({ include: { category: true } })
    return { page: { rows }, shouted: rows[0].name.toUpperCase(), at: new Date(0) }
  }
}

@Controller('admin')
@SkipTranslation()
class Admin extends Shop {
  @Get('edited')
  async edited() {
    const { blurb, ...row } = await this.db.product.findFirst({ include: { category: true } })
    return { ...row, length: blurb.length, category: { ...row.category, name: 'hidden' } }
  }

  @Get('entity')
  @UseInterceptors(ClassSerializerInterceptor)
  async entity() {
    return new ProductEntity(await this.db.product.findFirst())
  }

  @Get('inner-locale')
  innerLocale() {
    return Promise.all([withLocale('de', () => this.db.product.findFirst()), this.db.$locale('de').product.findFirst()])
  }

  @Get('observable')
  observable() {
    return from(this.db.product.update({ where: { id: 1 }, data: { name: 'Ordi' } }))
  }
}

const t = useCatalogue()
const catalogue = (http?) => () => ({
  imports: [BehaviorsModule.forRoot({ ...t.options(), http })],
  controllers: [Shop, Admin],
})

describe.each(PLATFORMS)('@SkipTranslation() on %s', (platform) => {
  const send = useApp(platform, catalogue())
  const get = async (path) => (await send(path, { locale: 'fr' })).body

  it('gives whole maps at any depth, while the handler sees strings', async () => {
    const { body, headers } = await send('/shop/page', { locale: 'fr' })
    expect(body).toMatchObject({ shouted: 'PORTABLE', at: '1970-01-01T00:00:00.000Z' })
    expect(body.page.rows).toMatchObject([
      { name: NAME, blurb: { en: 'Light' }, category: { name: { fr: 'Ordinateurs' } } },
    ])
    expect(headers).not.toHaveProperty('content-language')
  })

  it('on a class covers inherited handlers, but not those of its parent', async () => {
    expect((await get('/admin/inherited')).name).toEqual(NAME)
    expect((await get('/shop/inherited')).name).toBe('Portable')
  })

  it('follows a copy, and brings back nothing that the handler removed or hid', async () => {
    const body = await get('/admin/edited')
    expect(body).toMatchObject({ name: NAME, length: 5, category: { name: 'hidden' } })
    expect(body).not.toHaveProperty('blurb')
  })

  it("works under a handler's ClassSerializerInterceptor", async () => {
    const body = await get('/admin/entity')
    expect([body.name, body.price]).toEqual([NAME, undefined])
  })

  it('holds through an inner locale', async () => {
    expect(await get('/admin/inner-locale')).toMatchObject([{ name: NAME }, { name: NAME }])
  })

  it("covers a write's result, from an observable", async () => {
    expect((await get('/admin/observable')).name).toEqual({ en: 'Laptop', fr: 'Ordi' })
  })
})

describe.each(PLATFORMS)('`wholeMapsWithoutLocale` on %s, with a global ClassSerializerInterceptor', (platform) => {
  const send = useApp(platform, catalogue({ wholeMapsWithoutLocale: true, queryParameter: 'lang' }), (app) =>
    app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector))),
  )

  it.each([
    ['', undefined, NAME],
    ['', 'fr', 'Portable'],
    ['', 'ja', 'Laptop'],
    ['?lang=fr', undefined, 'Portable'],
  ])('answers %j with Accept-Language %s', async (query, locale, name) => {
    expect((await send(`/shop/inherited${query}`, { locale })).body.name).toEqual(name)
  })
})
