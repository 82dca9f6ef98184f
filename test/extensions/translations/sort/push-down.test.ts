import { beforeEach, expect, test } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'

const orderBy = { name: 'asc' }

eachDatabase('translations', (t) => {
  beforeEach(async () => {
    await t.prisma.shop.createMany({ data: ['a', 'b', 'c', 'd'].map((code, n) => ({ id: n + 1, code })) })
    await t.prisma.tag.createMany({
      data: [
        { shopId: 1, sku: 'x', rank: 1 },
        { shopId: 1, sku: 'y' },
        { shopId: 2, sku: null },
        { shopId: 4, sku: 'z' },
        { shopId: null, sku: 'w' },
      ],
    })
    // The names are in the order of the keys, so that plain Prisma can tell each page.
    await t.prisma.product.createMany({
      data: [1, 2, null, 3, 1, null, 2].map((shopId, n) => ({ id: n + 1, shopId, rank: n % 2, name: { en: `n${n}` } })),
    })
    await t.db.product.findMany({ orderBy })
  })

  /** Checks a filter and its negation against plain Prisma, and gives the statements of each. */
  async function statementsFor(filter) {
    const counts = []
    for (const where of [filter, { NOT: filter }]) {
      const args = { where, select: { id: true }, take: 3 }
      const expected = await t.prisma.product.findMany({ ...args, orderBy: { id: 'asc' } })
      const check = async () => expect(await t.db.product.findMany({ ...args, orderBy })).toEqual(expected)
      counts.push((await t.statements(check)).length)
    }
    return counts
  }

  test.for([
    { shop: { code: 'a' } },
    { shop: { is: { code: { not: 'a' } } } },
    { shop: { NOT: { code: 'a' } }, rank: 1 },
    { OR: [{ shop: { code: 'c' } }, { shop: { id: 2 } }, { id: 6 }] },
    { shop: { tags: { some: {} } } },
    { shop: { tags: { none: {} } } },
    { shop: { tags: { some: { sku: null } } } },
    { shop: { tags: { some: { NOT: { sku: 'x' } } } } },
    { shop: { tags: { none: { sku: { not: 'x' } } } } },
    { shop: { tags: { some: { rank: 0 }, none: { rank: 1 } } } },
    { shop: { products: { some: { id: 5 } } } },
  ])('the statement that sorts takes %j', async (where) => {
    expect(await statementsFor(where)).toEqual([2, 2])
  })

  test.for([
    { shop: null },
    { shop: { is: null } },
    { shop: { is: {} } },
    { shop: { isNot: { code: 'a' } } },
    { shop: { is: { id: { lt: 3 } }, isNot: { code: 'a' } } },
    { shop: { code: { startsWith: 'a' }, id: 1 } },
    { shop: { tags: { every: { rank: 0 } } } },
    { shop: { tags: { some: { shop: { code: 'b' } } } } },
    { shop: { tags: { none: { OR: [] } } } },
    { shop: { tags: { some: { sku: { contains: 'x' } } } } },
  ])('Prisma is left %j', async (where) => {
    expect(Math.min(...(await statementsFor(where)))).toBeGreaterThanOrEqual(2)
  })

  test('beside a sort key of the same relation, from a cursor', async () => {
    const rows = await t.db.product.findMany({
      where: { shop: { id: { lt: 3 } } },
      orderBy: [{ shop: { code: 'desc' } }, orderBy],
      cursor: { id: 7 },
    })
    expect(rows.map(({ id }) => id)).toEqual([7, 1, 5])
  })

  test('a filter that is left to Prisma may match more rows than one statement sorts', async () => {
    const data = Array.from({ length: 16_500 }, (_, n) => ({ id: n + 10, name: { en: `a${90_000 - n}` } }))
    await t.prisma.product.createMany({ data })
    const rows = await t.db.product.findMany({ where: { id: { not: { gt: 16_300 } } }, orderBy, take: 2 })
    expect(rows.map(({ id }) => id)).toEqual([16_300, 16_299])
  })

  test("a mistake in a relation's filter is Prisma's error", async () => {
    for (const shop of [{ nothing: 1 }, { some: { id: 1 } }, { tags: { id: 1 } }, { code: 1 }]) {
      await expect(t.db.product.findMany({ where: { shop }, orderBy })).rejects.toThrow(
        t.Prisma.PrismaClientValidationError,
      )
    }
  })
})
