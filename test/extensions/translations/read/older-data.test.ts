import { expect, test } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { idsOf, namesOf } from './storages.js'

eachDatabase('translations', (t) => {
  const orderBy = { id: 'asc' }

  test('JSON: other spellings, plain strings, and values that are no text', async () => {
    const names = [{ pt_BR: 'c', en: 'z' }, 'b', { 'pt-BR': null, en: 'a' }, {}, t.Prisma.JsonNull, t.Prisma.DbNull]
    await t.prisma.product.createMany({ data: names.map((name, index) => ({ id: index + 1, name })) })
    const { product } = t.db.$locale('pt-BR')
    expect(namesOf(await product.findMany({ orderBy: { name: 'asc' } }))).toEqual(['a', 'b', 'c', null, null, null])
    expect(namesOf(await t.db.$allLocales().product.findMany({ orderBy, take: 2 }))).toEqual([
      { 'pt-BR': 'c', en: 'z' },
      { en: 'b' },
    ])
    const matching = async (where) => idsOf(await product.findMany({ where, orderBy }))
    await t.prisma.product.create({ data: { id: 7, name: { 'pt-BR': 5, en: ['x'] } } })
    expect(await product.findFirst({ orderBy: { name: 'desc' }, take: -1 })).toMatchObject({ id: 7, name: null })
    await t.prisma.product.delete({ where: { id: 7 } })
    expect(await matching(product.whereLocale('name', 'pt-BR'))).toEqual([1])
    expect(await matching(product.whereMissingLocale('name', 'en'))).toEqual([4, 5, 6])
    expect(await matching(product.whereTranslation('name', 'en', 'b'))).toEqual([2])
    expect(await matching({ NOT: product.whereResolved('name', { equals: 'a' }) })).toEqual([1, 2, 4, 5, 6])
  })

  test('JSON: text that another system stored with escapes', async () => {
    const { id } = await t.prisma.product.create({ data: {} })
    const json = String.raw`{"fr":"caf\u00e9 \/"}`
    await t.prisma.$executeRaw`UPDATE products SET name_i18n = ${json}`
    expect(
      idsOf(await t.db.product.findMany({ where: t.db.product.whereTranslation('name', 'fr', 'café /') })),
    ).toEqual([id])
  })

  test('table: other spellings, and a default-locale row beside the base column', async () => {
    const texts = {
      create: [
        { languageCode: 'pt_br', name: 'antigo' },
        { languageCode: 'en', name: 'row' },
      ],
    }
    await t.prisma.page.create({ data: { name: 'base', texts } })
    const read = async (db) => (await db.page.findFirst()).name
    expect([await read(t.db.$locale('pt-BR')), await read(t.db)]).toEqual(['antigo', 'row'])
    expect(await read(t.prisma.$extends(t.translatable.configure({ fallbackLocales: [] })).$locale('fr'))).toBe('base')
    const { page } = t.db
    expect(await page.count({ where: page.whereTranslation('name', 'pt-BR', 'antigo') })).toBe(1)
    expect(await page.count({ where: page.whereTranslation('name', 'en', 'base') })).toBe(0)
    expect(await page.count({ where: { name: 'base' } })).toBe(1)
  })
})
