import { beforeEach, expect, test } from 'vitest'
import { currentLocale, InvalidLocaleError, withLocale } from '../../../../src/index.js'
import { eachDatabase } from '../../../support/databases.js'

const name = { en: 'en', fr: 'fr', de: 'de', es: 'es' }
const read = async (db) => (await db.product.findFirst()).name

eachDatabase('translations', (t) => {
  beforeEach(() => t.prisma.product.create({ data: { name } }))

  test('$locale comes before withLocale, getLocale and the default', async () => {
    const db = t.prisma.$extends(t.translatable.configure({ getLocale: () => 'es' }))
    expect(await withLocale('de', () => read(db.$locale('FR')))).toBe('fr')
    expect(await withLocale('de', () => read(db))).toBe('de')
    expect([await read(db), await read(t.db)]).toEqual(['es', 'en'])
  })

  test('the last call of a chain decides', async () => {
    expect(await read(t.db.$locale('ja', { fallback: false }).$locale('it'))).toBe('en')
    expect(await read(t.db.$allLocales().$locale('fr'))).toBe('fr')
    expect(await read(t.db.$locale('fr').$allLocales())).toEqual(name)
  })

  test('carries into a transaction client, and no other', async () => {
    const seen = await t.db
      .$locale('fr')
      .$transaction(async (tx) => [
        await read(tx),
        await read(tx.$locale('de')),
        await tx.$transaction(read),
        currentLocale(),
        t.db.product.translate({ name }).name,
      ])
    expect(seen).toEqual(['fr', 'de', 'fr', undefined, 'en'])
  })

  test('stays in the transaction that it is called on', async () => {
    const undone = t.db.$transaction(async (tx) => {
      await tx.$locale('fr').product.deleteMany()
      throw new Error('undo')
    })
    await expect(undone).rejects.toThrow('undo')
    expect(await t.prisma.product.count()).toBe(1)
  })

  test('each member of an array transaction keeps its locale', async () => {
    const [fr, de] = [t.db.$locale('fr'), t.db.$locale('de')]
    for (const args of [{}, { orderBy: { name: 'asc' } }]) {
      const rows = await fr.$transaction([fr.product.findFirst(args), de.product.findFirst(), t.db.product.findFirst()])
      expect(rows.map((row) => row.name)).toEqual(['fr', 'de', 'en'])
    }
  })

  test('carries into $extends, and into the methods of other extensions', async () => {
    const db = t.db.$locale('fr').$extends({
      model: {
        product: {
          first() {
            return (this as any).findFirst()
          },
        },
      },
      client: {
        $first() {
          return read(this)
        },
        $primary: () => t.db,
      },
    })
    expect([await read(db), (await db.product.first()).name, await db.$first(), await read(db.$primary())]).toEqual(
      Array(4).fill('fr'),
    )
    expect(await db.$queryRaw`SELECT 'x' AS x`).toEqual([{ x: 'x' }])
  })

  test('a locale outside `locales` falls back; a malformed one is refused', async () => {
    expect(await read(t.prisma.$extends(t.translatable.configure({ locales: ['en'] })).$locale('it'))).toBe('en')
    for (const tag of ["en'x", '__proto__', '', undefined]) expect(() => t.db.$locale(tag)).toThrow(InvalidLocaleError)
    expect(() => t.db.$locale('fr', { fallback: 'no' })).toThrow(/must be a boolean/)
  })
})
