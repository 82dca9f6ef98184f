import { Body, Controller, createParamDecorator, Get, Inject, Injectable, Patch, UseGuards } from '@nestjs/common'
import { BEHAVIORS_CLIENT, BehaviorsModule, TranslatableService } from 'prisma-behaviors/nestjs'
import { describe, expect, it } from 'vitest'
import { PLATFORMS, useApp, useCatalogue } from './app.js'

@Injectable()
class NotingGuard {
  constructor(private readonly translatable: TranslatableService) {}

  canActivate(context) {
    context.switchToHttp().getRequest().noted = this.translatable.getLocale()
    return true
  }
}
const Noted = createParamDecorator((_, context) => context.switchToHttp().getRequest().noted)

@Controller()
class Products {
  constructor(@Inject(BEHAVIORS_CLIENT) private readonly db) {}

  @Get('product')
  find() {
    return this.db.product.findFirst({ include: { category: true } })
  }

  @Patch('product')
  rename(@Body() data) {
    return this.db.product.update({ where: { id: 1 }, data })
  }

  @Get('guarded')
  @UseGuards(NotingGuard)
  guarded(@Noted() locale) {
    return { locale }
  }
}

const t = useCatalogue()

describe.each(PLATFORMS)('the locale of a request on %s', (platform) => {
  const send = useApp(
    platform,
    () => ({
      imports: [BehaviorsModule.forRoot({ ...t.options(), http: { queryParameter: 'lang' } })],
      controllers: [Products],
    }),
    (app) => app.setGlobalPrefix('api', { exclude: ['guarded'] }).enableCors({ origin: true }),
  )

  it('applies to reads with no code in the handler', async () => {
    const { body, headers } = await send('/api/product', {
      locale: 'ja, fr-CA;q=0.5',
      headers: { origin: 'http://localhost' },
    })
    expect(body).toMatchObject({ name: 'Portable', blurb: 'Light', category: { name: 'Ordinateurs' } })
    expect(headers).toMatchObject({ vary: 'Origin, Accept-Language', 'content-language': 'fr' })
  })

  it('is the default without a preference, and follows an override', async () => {
    expect((await send('/api/product')).body.name).toBe('Laptop')
    expect((await send('/api/product?lang=fr', { locale: 'en' })).body.name).toBe('Portable')
  })

  it('applies to writes, after the body has been parsed', async () => {
    await send('/api/product', { method: 'PATCH', locale: 'de-AT', body: { name: 'Rechner' } })
    expect((await t.prisma.product.findFirst()).name).toEqual({ en: 'Laptop', fr: 'Portable', de: 'Rechner' })
  })

  it('is there for guards, outside the global prefix too', async () => {
    expect((await send('/guarded', { locale: 'de' })).body).toEqual({ locale: 'de' })
  })

  it('is apart for concurrent requests', async () => {
    const responses = await Promise.all(
      Array.from({ length: 40 }, (_, i) => send('/api/product', { locale: i % 2 ? 'fr' : 'en' })),
    )
    responses.forEach(({ body }, i) => expect(body.name).toBe(i % 2 ? 'Portable' : 'Laptop'))
  })
})

describe('with `http: false`', () => {
  const send = useApp('Express', () => ({
    imports: [BehaviorsModule.forRoot({ ...t.options(), translatable: { getLocale: () => 'fr' }, http: false })],
    controllers: [Products],
  }))

  it('leaves the locale to the app', async () => {
    const { body, headers } = await send('/product', { locale: 'en' })
    expect([body.name, headers.vary]).toEqual(['Portable', undefined])
  })
})
