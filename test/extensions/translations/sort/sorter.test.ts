import { expect, test } from 'vitest'
import { eachStorage, frozen, idsOf, named, namesOf } from '../read/storages.js'

const english = (...texts) => texts.map((en) => ({ name: { en } }))
const orderBy = { name: 'asc' }

eachStorage((t, s) => {
  const on = (locale = 'en') => t.db.$locale(locale)[s.model]
  const sorted = async (args, locale?) => namesOf(await on(locale).findMany(frozen({ orderBy, ...args })))

  test('by the text that the reader sees, or by one locale, missing last', async () => {
    await s.seed(named({}, { en: 'Pig', es: 'Puerco' }, { en: 'Mouse' }, { en: 'Zebra', es: 'Cebra' }))
    expect(await sorted({}, 'es')).toEqual(['Cebra', 'Mouse', 'Puerco', null])
    expect(await sorted({ orderBy: t.db[s.model].orderByResolved('name', 'desc') }, 'es')).toEqual([
      'Puerco',
      'Mouse',
      'Cebra',
      null,
    ])
    expect(await sorted({ orderBy: on().orderByTranslation('name', 'es') })).toEqual(['Zebra', 'Pig', null, 'Mouse'])
    expect(await sorted({ orderBy: on().orderByTranslation('name', 'ja') })).toEqual([null, 'Pig', 'Mouse', 'Zebra'])
    expect(await sorted({ orderBy: { name: { sort: 'asc', nulls: 'first' } }, take: 2 })).toEqual([null, 'Mouse'])
  })

  test("in the reader's alphabet", async () => {
    await s.seed(english('c', 'Ä', 'B', 'a', 'z'))
    expect(await sorted({}, 'de')).toEqual(['a', 'Ä', 'B', 'c', 'z'])
    expect(await sorted({}, 'sv')).toEqual(['a', 'B', 'c', 'z', 'Ä'])
  })

  test('findFirst, count and distinct', async () => {
    await s.seed(english('d', 'b', 'a', 'c').map((row, index) => ({ ...row, rank: index % 2 })))
    expect(await on().findFirst({ orderBy, select: { name: true } })).toEqual({ name: 'a' })
    expect(await on().findFirstOrThrow({ orderBy, skip: 1, take: -1 })).toMatchObject({ name: 'c' })
    expect(await on().findFirst({ orderBy, where: { rank: 5 } })).toBeNull()
    await expect(on().findFirstOrThrow({ orderBy, skip: 4 })).rejects.toMatchObject({ code: 'P2025' })
    expect(await on().count({ orderBy, skip: 1 })).toBe(3)
    expect(await on().count({ orderBy, cursor: { id: 4 } })).toBe(2)
    expect(await on().count({ orderBy, take: 3, select: { _all: true, sku: true } })).toEqual({ _all: 3, sku: 0 })
    expect(await sorted({ distinct: 'rank' })).toEqual(['a', 'b'])
    expect(await sorted({ cursor: { id: 99 } })).toEqual([])
  })

  test('pages as Prisma does by a column', async () => {
    await s.seed(
      [...'dbfaec'].map((en, index) => ({
        name: { en },
        sku: en,
        updatedAt: new Date(en.charCodeAt(0)),
        rank: index % 3,
      })),
    )
    for (const args of [
      { take: -2, skip: 1 },
      { take: -2, cursor: { sku: 'd' } },
      { cursor: { id: 1 }, where: { NOT: { id: 5 } }, skip: 1 },
      { distinct: ['rank'], skip: 1, take: 1 },
      { distinct: ['rank'], take: -2 },
      { distinct: ['rank'], cursor: { id: 6 } },
      { take: 0 },
    ]) {
      const byColumn = await t.prisma[s.model].findMany({ ...args, orderBy: { updatedAt: 'asc' } })
      expect(await sorted(args), JSON.stringify(args)).toEqual(byColumn.map((row) => row.sku))
    }
  })

  test('beside other keys', async () => {
    await t.prisma.shop.createMany({
      data: [
        { id: 1, code: 'y' },
        { id: 2, code: 'x' },
      ],
    })
    await s.seed(english('b', 'a', 'a', 'c').map((row, index) => ({ ...row, shopId: [1, 1, 2, null][index] })))
    const ids = async (...orderBy) => idsOf(await on().findMany({ orderBy }))
    expect(await ids({ shopId: { sort: 'desc', nulls: 'last' } }, orderBy)).toEqual([3, 2, 1, 4])
    expect(await ids({ shopId: { sort: 'asc', nulls: 'first' } }, orderBy)).toEqual([4, 2, 1, 3])
    expect(await ids(orderBy, { shop: { code: 'asc' } })).toEqual([3, 2, 1, 4])
    expect(await ids({ shop: { [s.list]: { _count: 'desc' } } }, orderBy)).toEqual([2, 1, 3, 4])
  })

  test('a relation, in include, select, writes and fluent calls', async () => {
    await t.prisma.shop.createMany({ data: [{ id: 1 }, { id: 2 }, { id: 3 }] })
    await s.seed(english('c', 'z', 'a', 'y', 'b').map((row, index) => ({ ...row, shopId: (index % 2) + 1 })))
    const { shop } = t.db
    const select = { [s.list]: { orderBy, take: 2, where: { NOT: { id: 5 } }, select: { name: true } } }
    const pages = [named('a', 'c'), named('y', 'z'), []].map((page) => ({ [s.list]: page }))
    expect(await shop.findMany(frozen({ select, orderBy: { id: 'asc' } }))).toEqual(pages)
    expect(await shop.update({ where: { id: 2 }, data: { code: 'x' }, select })).toEqual(pages[1])
    expect(namesOf(await shop.findUnique({ where: { id: 1 } })[s.list]({ orderBy, take: -2 }))).toEqual(['b', 'c'])
    const first = on().findFirst({ orderBy }).shop()
    expect(namesOf(await first[s.list]({ orderBy, cursor: { id: 5 } }))).toEqual(['b', 'c'])
    const rows = await on().findMany({ orderBy, include: { shop: { select } } })
    expect(rows.map((row) => row.shop)).toEqual([0, 0, 0, 1, 1].map((index) => pages[index]))

    const mistaken = { [s.list]: { orderBy, select: { nothing: true } } }
    await expect(shop.update({ where: { id: 3 }, data: { code: 'x' }, select: mistaken })).rejects.toThrow(/nothing/)
    expect(await shop.count({ where: { code: 'x' } })).toBe(1)
  })

  test('under the filter of a later extension, which sees the call once', async () => {
    await s.seed(english('a', 'b', 'c').map((row, rank) => ({ ...row, rank })))
    let calls = 0
    const $allOperations = ({ args, query }) => (
      calls++,
      query({ ...args, where: { AND: [args.where ?? {}, { rank: { gt: 0 } }] } })
    )
    const db = t.db.$extends({ query: { $allOperations } })
    expect(namesOf(await db[s.model].findMany({ orderBy, take: 1 }))).toEqual(['b'])
    expect(calls).toBe(1)
  })

  test('many rows: a filter that matches only the end of the order, and few statements otherwise', async () => {
    const texts = Array.from({ length: 3000 }, (_, n) => `n${String(3000 - n).padStart(4, '0')}`)
    await s.seed(english(...texts))
    expect(await sorted({})).toEqual(texts.toReversed())
    expect(await sorted({ where: { id: { not: { gt: 2100 } } }, take: 2 })).toEqual(['n0901', 'n0902'])
    const count = async (where) => (await t.statements(() => sorted({ where, take: 20 }))).length - (s.relation ? 1 : 0)
    const wheres = [
      undefined,
      { OR: [{ rank: 0, sku: null }], NOT: { id: 1 } },
      { id: { not: { gt: 2 } } },
      { id: { notIn: [1] } },
    ]
    const counts = []
    for (const where of wheres) counts.push(await count(where))
    expect(counts).toEqual([2, 2, 3, t.provider === 'postgresql' ? 4 : 3])
  })

  test('refuses bad arguments', async () => {
    for (const args of [
      { take: 1.5 },
      { skip: -1 },
      { distinct: 'nothing' },
      { orderBy: [orderBy, { nothing: 'asc' }] },
      { orderBy: { name: 'up' } },
    ]) {
      await expect(sorted(args)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' })
    }
    await expect(sorted({ where: { rank: 'one' } })).rejects.toThrow(t.Prisma.PrismaClientValidationError)
    await expect(t.prisma[s.model].findMany({ orderBy: on().orderByResolved('name') })).rejects.toThrow(
      t.Prisma.PrismaClientValidationError,
    )
  })
})
