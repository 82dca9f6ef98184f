import { expect, test } from 'vitest'
import { InvalidLocaleError, withLocale } from '../../../../src/index.js'
import { eachStorage, frozen, idsOf, named } from '../read/storages.js'

eachStorage((t, s) => {
  const on = (db = t.db) => db[s.model]
  const matching = async (where, db = t.db) => idsOf(await on(db).findMany(frozen({ where, orderBy: { id: 'asc' } })))

  test('by locale, and NOT is the rest', async () => {
    await s.seed(named({ en: 'Laptop', fr: 'Portable' }, { en: 'laptop', fr: '' }, { de: 'Stoel', fr: null }, {}))
    for (const [where, ids] of [
      [on().whereTranslation('name', 'en', 'Laptop'), [1]],
      [on().whereTranslation('name', 'fr', ''), []],
      [on().whereTranslationLike('name', 'en', '%LAP%'), [1, 2]],
      [on().whereTranslationLike('name', 'de', 'stoel'), [3]],
      [on().whereTranslationLike('name', 'de', 'stoe'), []],
      [on().whereTranslationLike('name', 'fr', 'p_r%e'), [1]],
      [on().whereTranslationLike('name', 'fr', '%'), [1]],
      [on().whereLocale('name', 'fr'), [1]],
      [on().whereLocale('name', 'ja'), []],
      [on().whereLocales('name', ['fr', 'de']), [1, 3]],
      [on().whereLocales('name', []), []],
      [on().whereMissingLocale('name', 'fr'), [2, 3, 4]],
      [on().whereMissingLocale('name', 'ja'), [1, 2, 3, 4]],
    ]) {
      expect(await matching(where)).toEqual(ids)
      expect(await matching({ NOT: where })).toEqual([1, 2, 3, 4].filter((id) => !ids.includes(id)))
    }
    expect(await matching(on().whereLocale('name', 'fr'), t.prisma)).toEqual([1])
    expect(await matching(on().whereMissingLocale('name', 'en'), t.prisma)).toEqual([3, 4])
  })

  test('finds text that only the fallback has, until the locale has its own', async () => {
    await s.seed(named({ de: 'Stuhl' }, { de: 'Stuhl', en: 'Chair' }))
    const db = s.configured({ fallbackLocales: ['de'] })
    expect(await matching(on(db).whereResolved('name', { equals: 'Stuhl' }), db)).toEqual([1])
  })

  test('text is literal', async () => {
    const texts = ['50% off', '500 off', 'a_b', 'axb', 'a\\b', "it's [*?]", 'ÄPFEL', 'apfel']
    await s.seed(texts.map((en) => ({ name: { en } })))
    const containing = (contains, mode?) => matching(on().whereResolved('name', { contains, mode }))
    expect(await Promise.all(['0%', '_', '\\', "'s [*?", 'PF'].map((text) => containing(text)))).toEqual([
      [1],
      [3],
      [5],
      [6],
      [7],
    ])
    expect(await containing('äpf', 'insensitive')).toEqual([7])
    expect(await matching(on().whereTranslationLike('name', 'en', 'A\\_B'))).toEqual([3])
  })

  test('whereResolved follows the reader', async () => {
    await s.seed(['en', 'fr', 'de', 'es'].map((tag) => ({ name: { en: '-', fr: '-', de: '-', es: '-', [tag]: 'x' } })))
    const make = (db = t.db) => on(db).whereResolved('name', { equals: 'x' })
    const madeInGerman = withLocale('de', make)
    expect(await matching(make(t.db.$locale('fr')), t.db.$locale('es'))).toEqual([2])
    expect(await matching(madeInGerman, t.db.$locale('es'))).toEqual([4])
    expect(await withLocale('fr', () => matching(madeInGerman))).toEqual([3])
    const unbound = JSON.parse(JSON.stringify(make()))
    expect([await withLocale('fr', () => matching(unbound)), await matching(unbound)]).toEqual([[2], [1]])
  })

  test('stands wherever a where can', async () => {
    await t.prisma.shop.createMany({ data: [{ id: 1 }, { id: 2 }] })
    await s.seed(['Lap', 'lap', 'Lap top'].map((en, index) => ({ name: { en }, shopId: index < 2 ? 1 : 2 })))
    const where = on().whereResolved('name', { startsWith: 'L', endsWith: 'ap' })
    const { shop } = t.db
    expect(await matching({ OR: [{ id: 3 }, { AND: [where] }] })).toEqual([1, 3])
    expect(await matching({ shop: { [s.list]: { some: where } } })).toEqual([1, 2])
    expect(await matching({ shop: { is: { [s.list]: { none: where } } } })).toEqual([3])
    expect(await on().count({ where })).toBe(1)
    expect(await on().groupBy({ by: 'shopId', where, _count: true })).toEqual([{ shopId: 1, _count: 1 }])
    expect(await on().findUnique({ where: { id: 2, ...where } })).toBeNull()
    const select = { [s.list]: { where, select: { id: true } }, _count: { select: { [s.list]: { where } } } }
    expect(await shop.findUnique({ where: { id: 1 }, select })).toEqual({
      [s.list]: [{ id: 1 }],
      _count: { [s.list]: 1 },
    })

    expect(await on().updateMany({ where, data: { rank: 1 } })).toEqual({ count: 1 })
    await shop.update({
      where: { id: 1 },
      data: { [s.list]: { updateMany: { where, data: { rank: { increment: 1 } } } } },
    })
    expect(await matching({ rank: 2 })).toEqual([1])
    await on().update({ where: { id: 1 }, data: { shop: { update: { [s.list]: { deleteMany: { NOT: where } } } } } })
    expect(await on().deleteMany({ where })).toEqual({ count: 1 })
    expect(await matching({})).toEqual([3])
  })

  test('serves more matches than one query can list', async () => {
    const texts = ['Lap', 'lap', 'other']
    await s.seed(
      Array.from({ length: 3000 }, (_, n) => ({
        name: { en: texts[n % 3], fr: n < 1500 ? 'Ab' : 'ab', de: n % 2 ? 'Ab' : 'x' },
      })),
    )
    const where = on().whereResolved('name', { contains: 'L' })
    expect(await on().count({ where })).toBe(1000)
    expect(idsOf(await on().findMany({ where, orderBy: { id: 'desc' }, take: 2 }))).toEqual([2998, 2995])
    for (const locale of ['fr', 'de']) {
      const nested = { OR: [on(t.db.$locale(locale)).whereResolved('name', { contains: 'A' }), { id: 0 }] }
      expect(await on().count({ where: nested })).toBe(1500)
    }
    const deleting = on().deleteMany({ where })
    if (t.provider !== 'sqlite') return expect(await deleting).toEqual({ count: 1000 })
    await expect(deleting).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
    expect(await on().count()).toBe(3000)
  })

  test('says what is wrong with a call', async () => {
    expect(() => on().whereLocale('rank', 'en')).toThrow(/no translatable field "rank". Use one of: name, text/)
    expect(() => on().whereTranslation('name', "en'x", 'a')).toThrow(InvalidLocaleError)
    expect(() => on().whereTranslation('name', 'en', undefined)).toThrow(/must be a string/)
    expect(() => on().whereResolved('name', { in: ['a'] })).toThrow(/has no "in"/)
    expect(() => on().whereResolved('name', { equals: 'a', mode: 'loose' })).toThrow(/`mode` must be/)
    expect(() => on().orderByResolved('name', 'up')).toThrow(/'asc' or 'desc'/)
    await expect(t.db.shop.findMany({ where: on().whereResolved('name', { equals: 'a' }) })).rejects.toThrow(
      /this filter is for/,
    )
    if (s.kind === 'json') return
    await expect(t.db.shop.count({ where: { [s.list]: { some: { text: 'a' } } } })).rejects.toThrow(
      /whereResolved\('text'/,
    )
  })
})
