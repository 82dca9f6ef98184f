import { expect, test } from 'vitest'
import { withLocale } from '../../../../src/index.js'
import { inScope, WHOLE_MAPS } from '../../../../src/locale/context.js'
import { eachStorage, frozen, named, namesOf } from './storages.js'

const laptop = { name: { en: 'Laptop', fr: 'Portable', de: '' }, text: { en: 'Light', de: 'Leicht' } }
const one = { where: { id: 1 } }

eachStorage((t, s) => {
  const under = (locale, options?) => t.db.$locale(locale, options)[s.model]

  test('falls back field by field, to plain objects', async () => {
    await s.seed([laptop, {}])
    const rows = await under('de').findMany({ orderBy: { id: 'asc' } })
    expect(rows).toMatchObject([
      { name: 'Laptop', text: 'Leicht' },
      { name: null, text: null },
    ])
    const columns = Object.keys(await t.prisma[s.model].findFirst())
    expect(new Set(Reflect.ownKeys(rows[0]))).toEqual(new Set([...columns, 'name', 'text']))
    expect(Object.getPrototypeOf(rows[0])).toBe(Object.prototype)
  })

  test('tries the parents of a locale', async () => {
    await s.seed(named({ en: 'en', pt: 'pt', zh: 'zh', 'zh-Hant': 'Hant' }))
    const read = async (locale) => (await under(locale).findFirst()).name
    expect(await Promise.all(['pt_br', 'zh-TW', 'zh-CN', 'ja'].map(read))).toEqual(['pt', 'Hant', 'zh', 'en'])
  })

  test('follows the fallback options', async () => {
    await s.seed(named({ en: 'en', es: 'es' }, { sv: 'sv', pt: 'pt' }, { en: 'en', sv: 'sv' }))
    const french = (options) => s.configured(options).$locale('fr')[s.model]
    const read = async (options) => namesOf(await french(options).findMany({ orderBy: { id: 'asc' } }))
    expect(await read({ fallbackLocales: { fr: ['es'] } })).toEqual(['es', null, s.hasBase ? 'en' : null])
    expect(await read({ fallbackAny: true })).toEqual(['en', 'pt', 'en'])
    expect(await read({ fallbackAny: true, locales: ['en', 'sv', 'pt'] })).toEqual(['en', 'sv', 'en'])
  })

  test('reads one locale alone, or all of them', async () => {
    await s.seed([laptop])
    const select = { name: true, text: true }
    expect(await under('de', { fallback: false }).findFirst({ select })).toEqual({ name: null, text: 'Leicht' })
    expect(await under('en', { fallback: false }).findFirst({ select })).toEqual({ name: 'Laptop', text: 'Light' })
    expect(await under('ja', { fallback: false }).findFirst({ select })).toEqual({ name: null, text: null })
    expect(await t.db.$allLocales()[s.model].findFirst({ select })).toEqual({
      name: { en: 'Laptop', fr: 'Portable' },
      text: laptop.text,
    })
  })

  test('gives just what is selected, at any depth and in fluent calls', async () => {
    await t.prisma.shop.create({ data: { id: 1 } })
    await s.seed([{ ...laptop, shopId: 1 }])
    const db = t.db.$locale('fr')
    const args = frozen({
      select: {
        shop: { select: { _count: { select: { [s.list]: true } }, [s.list]: { select: { name: true, text: false } } } },
      },
    })
    expect(await db[s.model].findFirst(args)).toEqual({
      shop: { _count: { [s.list]: 1 }, [s.list]: named('Portable') },
    })
    expect(namesOf((await db.shop.findFirst({ include: { [s.list]: true } }))[s.list])).toEqual(['Portable'])
    expect(namesOf(await db.shop.findUnique(one)[s.list]())).toEqual(['Portable'])
    const shop = db[s.model].findUnique(one).shop()
    expect(await shop[s.list]({ select: { text: true } })).toEqual([{ text: 'Light' }])
    expect(await db.shop.findUnique({ where: { id: 2 } })[s.list]()).toBeNull()
  })

  test('honours omit, local and global', async () => {
    await s.seed([laptop])
    const row = await under('fr').findFirst({ omit: { name: true, text: false } })
    expect(row).not.toHaveProperty('name')
    expect(row.text).toBe('Light')

    const omit = {
      product: { name: true },
      tag: { nameFr: true },
      articleTranslation: { name: true },
      page: { name: true },
    }
    const hiding = t.newClient({ omit }).$extends(t.translatable).$locale('fr')[s.model]
    expect(await hiding.findFirst({ omit: { name: false } })).toMatchObject({ name: 'Portable' })
    const plain = await hiding.findFirst(s.relation && { include: { [s.relation]: true } })
    expect(plain.name).toBe(s.kind === 'json' || s.hasBase ? undefined : 'Portable')
    expect(plain).not.toHaveProperty('nameFr')
  })

  test('resolves the rows that writes return', async () => {
    await s.seed([laptop, laptop])
    const select = { name: true }
    const data = { rank: 1 }
    expect(await under('fr').update({ ...one, data, select })).toEqual({ name: 'Portable' })
    expect(await under('fr').upsert({ ...one, create: {}, update: data, select })).toEqual({ name: 'Portable' })
    if (t.provider !== 'mysql') {
      expect(await under('fr').updateManyAndReturn({ data, select })).toEqual(named('Portable', 'Portable'))
      expect(await under('fr').createManyAndReturn({ data: [{ id: 3 }], select })).toEqual(named(null))
    }
    expect(await under('fr').delete({ ...one, select })).toEqual({ name: 'Portable' })
  })

  test('feeds the computed fields of other extensions', async () => {
    await s.seed([laptop])
    const label = { needs: { name: true, id: true }, compute: (row) => `${row.id} ${row.name}` }
    const extension = { result: { [s.model]: { label } } }
    for (const db of [t.db.$extends(extension), t.prisma.$extends(extension).$extends(t.translatable)]) {
      const delegate = db.$locale('fr')[s.model]
      expect({ ...(await delegate.findFirst({ select: { label: true } })) }).toMatchObject({ label: '1 Portable' })
      expect(Object.keys(await delegate.findFirst({ select: { label: true } }))).toEqual(['label'])
      const row = await delegate.findFirst({ omit: { name: true }, orderBy: { name: 'asc' } })
      expect([row.label, 'name' in row]).toEqual(['1 Portable', false])
    }
  })

  test('keeps out what only an omitted computed field needs', async () => {
    await t.prisma.shop.create({ data: { id: 1 } })
    await s.seed([{ ...laptop, sku: 'secret', shopId: 1 }])
    const db = t.db.$extends({ result: { [s.model]: { label: { needs: { sku: true }, compute: ({ sku }) => sku } } } })
    for (const orderBy of [{ id: 'asc' }, { name: 'asc' }]) {
      const args = { omit: { label: true, sku: true }, orderBy }
      const rows = [await db[s.model].findMany(args), await db.shop.findFirst()[s.list](args)]
      expect(namesOf(rows.flat())).toEqual(['Laptop', 'Laptop'])
      expect(JSON.stringify(rows)).not.toContain('secret')
    }
  })

  test('survives an extension that sends the call through it again', async () => {
    await s.seed([laptop])
    const again = t.db.$extends({ query: { $allOperations: ({ args, operation }) => t.db[s.model][operation](args) } })
    const select = { name: true, text: true }
    const read = (db) => db[s.model].findFirst({ select })
    expect(await read(again.$locale('fr'))).toEqual({ name: 'Portable', text: 'Light' })
    expect(await read(again.$locale('fr', { fallback: false }))).toEqual({ name: 'Portable', text: null })
    expect(await read(again.$allLocales())).toEqual(await read(t.db.$allLocales()))
  })

  test('leaves a later cache and a replica working', async () => {
    await s.seed([laptop])
    const cache = new Map()
    async function $allOperations({ args, operation, __internalParams }) {
      expect(__internalParams.transaction).toBeUndefined()
      const key = JSON.stringify(args)
      if (!cache.has(key)) cache.set(key, await t.prisma[s.model][operation](args))
      return cache.get(key)
    }
    const db = t.db.$extends({ query: { $allOperations } })
    const names = []
    for (const locale of ['fr', 'en', 'fr']) names.push((await db.$locale(locale)[s.model].findFirst()).name)
    expect(names).toEqual(['Portable', 'Laptop', 'Portable'])
  })

  test('records whole maps when asked to', async () => {
    await s.seed([laptop])
    const wholeMaps = new WeakMap()
    const row: any = await inScope({ wholeMaps }, () =>
      withLocale('fr', () => t.db[s.model].findFirst({ select: { text: true } })),
    )
    expect(row.text).toBe('Light')
    expect(wholeMaps.get(row)).toEqual({ text: laptop.text })
    expect({ ...row }[WHOLE_MAPS]).toEqual({ text: laptop.text })
  })

  test('makes as many statements for 300 rows as for one', async () => {
    await s.seed(Array(300).fill(laptop))
    for (const take of [1, 300]) {
      expect(await t.statements(() => under('fr').findMany({ take }))).toHaveLength(s.relation ? 2 : 1)
    }
  })

  test('keeps 1,000 interleaved requests apart', async () => {
    const locales = ['en', 'fr', 'de', 'es', 'sv']
    await s.seed([1, 2, 3].map((id) => ({ name: Object.fromEntries(locales.map((tag) => [tag, tag + id])) })))
    const requests = Array.from({ length: 1000 }, (_, n) => ({ n, locale: locales[n % 5], id: (n % 3) + 1 }))
    const rows = await Promise.all(
      requests.map(({ n, locale, id }) =>
        n % 2
          ? under(locale).findUnique({ where: { id } })
          : withLocale(locale, () => t.db[s.model][n % 20 ? 'findUnique' : 'findFirst']({ where: { id } })),
      ),
    )
    expect(namesOf(rows)).toEqual(requests.map(({ locale, id }) => locale + id))
  })

  test('refuses to group or aggregate by what is stored', async () => {
    const delegate = t.db[s.model]
    for (const query of [
      delegate.findMany({ distinct: ['name'] }),
      delegate.groupBy({ by: 'name' }),
      delegate.groupBy({ by: 'rank', having: { OR: [{ name: { _count: { gt: 1 } } }] } }),
      delegate.aggregate({ _max: { name: true } }),
      delegate.aggregate({ _count: true, orderBy: { name: 'asc' }, take: 1 }),
      delegate.count({ select: { name: true } }),
    ]) {
      await expect(query).rejects.toMatchObject({ code: 'UNSUPPORTED_CALL' })
    }
    expect(await delegate.aggregate({ _max: { rank: true } })).toEqual({ _max: { rank: null } })
  })

  if (!s.relation) return

  test('gives the caller the translation rows that they ask for', async () => {
    await s.seed(Array(1200).fill(laptop))
    const select = { name: true, [s.relation]: { where: { text: 'Leicht' }, select: { text: true } } }
    const expected = { name: 'Portable', [s.relation]: [{ text: 'Leicht' }] }
    expect(await under('fr').findMany({ select })).toEqual(Array(1200).fill(expected))
    expect(new Set(namesOf(await under('fr').findMany()))).toEqual(new Set(['Portable']))
    expect(await t.statements(() => under('fr').findMany({ select, take: 300 }))).toHaveLength(3)
    const all = await under('fr').findFirst({ include: { [s.relation]: true } })
    expect([all.name, all[s.relation].length]).toEqual(['Portable', 3])
    expect(await under('fr').update({ ...one, data: { rank: 1 }, select })).toEqual(expected)
    expect(await under('fr').delete({ ...one, select })).toEqual(expected)
    await expect(under('fr').delete({ ...one, select })).rejects.toMatchObject({ code: 'P2025' })
  })
})
