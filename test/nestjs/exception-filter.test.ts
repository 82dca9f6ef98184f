import { Body, Catch, Controller, Get, Inject, Param, Patch, Post, ValidationPipe } from '@nestjs/common'
import { APP_FILTER, NestFactory } from '@nestjs/core'
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices'
import { IsOptional } from 'class-validator'
import { BEHAVIORS_CLIENT, BehaviorsModule, IfMatchVersion } from 'prisma-behaviors/nestjs'
import { IsSlug, IsTranslations, IsVersion } from 'prisma-behaviors/validators'
import { firstValueFrom } from 'rxjs'
import { describe, expect, it, onTestFinished } from 'vitest'
import { moduleOf, PLATFORMS, quiet, useApp, useCatalogue } from './app.js'

class ProductDto {
  @IsTranslations({ requiredLocales: ['en'] }) name!: Record<string, string | null>
  @IsOptional() @IsSlug() slug?: string
  @IsOptional() @IsVersion() version?: number
}

@Controller()
class Products {
  constructor(@Inject(BEHAVIORS_CLIENT) private readonly db) {}

  @Post('products')
  create(@Body() dto: ProductDto) {
    return this.db.product.create({ data: dto })
  }

  @Patch('products/:id')
  edit(@Param('id') id: number, @Body() dto: ProductDto) {
    return this.db.product.update({ where: { id }, data: dto })
  }

  @Patch('price')
  reprice(@IfMatchVersion() version: number) {
    return this.db.product.update({ where: { id: 1, version }, data: { price: 5 } })
  }

  @Patch('ledger')
  async book(@IfMatchVersion({ bigint: true }) version: bigint) {
    return { version: `${(await this.db.ledger.update({ where: { id: 1, version }, data: { total: 1 } })).version}` }
  }

  @Get('bug')
  bug() {
    return this.db.$queryRaw`SELECT secret FROM nowhere`
  }

  @MessagePattern('reprice')
  repriceByMessage(version: number) {
    return this.reprice(version)
  }
}

@Catch()
class Teapot {
  catch(_, host) {
    host.switchToHttp().getResponse().status(418).send({})
  }
}

const fr = {
  messages: {
    UNIQUE_VIOLATION: '{model} : {field} existe déjà',
    IS_TRANSLATIONS_REQUIRED: '{field} : {required} requis',
  },
  models: { Product: 'Produit' },
  fields: { 'Product.slug': 'cette adresse', name: 'nom' },
}

const t = useCatalogue()
const catalogue = (options = {}) => ({
  imports: [BehaviorsModule.forRoot({ ...t.options(), messages: { catalogs: { fr } }, ...options })],
  controllers: [Products],
})
const validating = (app) => app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }))

describe.each(PLATFORMS)('errors on %s', (platform) => {
  const send = useApp(platform, catalogue, validating)
  const patch = (path, ifMatch) =>
    send(path, { method: 'PATCH', headers: ifMatch === undefined ? {} : { 'if-match': ifMatch } })

  it('takes a validated DTO as `data`', async () => {
    const { status, body } = await send('/products', { body: { name: { en: 'Mouse', FR: 'Souris' } }, locale: 'fr' })
    expect([status, body.name, body.slug]).toEqual([201, 'Souris', 'mouse'])
  })

  it("refuses a bad body with the documented message, or the catalog's", async () => {
    expect((await send('/products', { body: { name: { fr: 'x' } } })).body).toMatchObject({
      statusCode: 400,
      message: ['Must be a valid translation map with required locales: en'],
    })
    expect((await send('/products', { body: { name: 'x' }, locale: 'fr' })).body.message).toEqual(['nom : en requis'])
  })

  it('answers a stale version in the body with 409, in the language that it has', async () => {
    const { body, headers } = await send('/products/1', {
      method: 'PATCH',
      body: { name: { en: 'x' }, version: 7 },
      locale: 'de',
    })
    expect(body).toEqual({
      statusCode: 409,
      error: 'Conflict',
      code: 'VERSION_CONFLICT',
      message: 'Someone else changed this Product. Reload it and try again.',
      params: { model: 'Product', expectedVersion: 7, actualVersion: 1 },
    })
    expect(headers['content-language']).toBe('en')
  })

  it.each([
    [undefined, 428],
    ['*', 428],
    ['"7"', 412],
    ['"abc"', 412],
    ['W/"1"', 412],
    ['1', 400],
    ['', 400],
  ])('answers If-Match %j with %i and writes nothing', async (ifMatch, status) => {
    expect((await patch('/price', ifMatch)).status).toBe(status)
    expect(await t.prisma.product.findFirst()).toMatchObject({ price: 0, version: 1 })
  })

  it('lets one of many writers with the same ETag win', async () => {
    const responses = await Promise.all(Array.from({ length: 8 }, () => patch('/price', '"1"')))
    expect(responses.map(({ status }) => status).sort()).toEqual([200, ...Array(7).fill(412)])
  })

  it('handles a BigInt version', async () => {
    await t.prisma.ledger.create({ data: { id: 1, version: 2n ** 40n } })
    expect((await patch('/ledger', `"${2n ** 40n}"`)).body).toEqual({ version: `${2n ** 40n + 1n}` })
    expect((await patch('/ledger', `"${2n ** 40n}"`)).body).toMatchObject({
      statusCode: 412,
      params: { actualVersion: `${2n ** 40n + 1n}` },
    })
  })

  it("translates Prisma's errors", async () => {
    const taken = await send('/products', { body: { name: { en: 'x' }, slug: 'laptop' }, locale: 'fr' })
    expect(taken).toMatchObject({ status: 409, body: { message: 'Produit : cette adresse existe déjà' } })
    const missing = await send('/products/9', { method: 'PATCH', body: { name: { en: 'x' } } })
    expect(missing).toMatchObject({ status: 404, body: { code: 'NOT_FOUND' } })
  })

  it('answers a locale that the extension does not allow with 400', async () => {
    const { body } = await send('/products', { body: { name: { en: 'x', ja: 'y' } } })
    expect(body).toMatchObject({ statusCode: 400, code: 'LOCALE_NOT_ALLOWED', params: { locale: 'ja' } })
  })

  it('tells nothing of a server fault', async () => {
    expect((await send('/bug')).body).toEqual({ statusCode: 500, message: 'Internal server error' })
  })
})

describe.each([
  [true, 428],
  [false, 418],
])("beside an app's own filter, with `exceptionFilter: %s`", (exceptionFilter, status) => {
  const send = useApp('Express', () => ({
    ...catalogue({ exceptionFilter }),
    providers: [{ provide: APP_FILTER, useClass: Teapot }],
  }))

  it(`answers a client's mistake with ${status}, and leaves server faults to the app`, async () => {
    expect((await send('/price', { method: 'PATCH' })).status).toBe(status)
    expect((await send('/bug')).status).toBe(418)
  })
})

it("answers a microservice's caller", async () => {
  const tcp = (port) => ({ transport: Transport.TCP, options: { host: '127.0.0.1', port } }) as const
  const app: any = await NestFactory.createMicroservice(moduleOf(catalogue()), { ...quiet, ...tcp(0) })
  await app.listen()
  const client = ClientProxyFactory.create(tcp(app.unwrap().address().port))
  onTestFinished(async () => void (await Promise.all([client.close(), app.close()])))
  await expect(firstValueFrom(client.send('reprice', 7))).rejects.toMatchObject({
    statusCode: 409,
    code: 'VERSION_CONFLICT',
  })
})
