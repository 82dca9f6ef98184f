import type { Bench } from '../database.js'
import { documentedIndex, HAND_WRITTEN_ORDER } from '../seeds.js'
import { count, type Group, type Untyped } from '../workload.js'
import { inFrench, needProducts } from './read.js'

const JOIN = 'JOIN "Category" c ON c."id" = p."categoryId"'

/** Each as Prisma's `where` and as SQL. The sort's own SQL takes comparisons, but leaves the order and patterns of text to Prisma. */
const FILTERS: Record<string, [where: object | undefined, sql: string]> = {
  'no filter': [undefined, ''],
  'wide column filter': [{ price: { lt: 50 } }, 'WHERE p."price" < 50'],
  'narrow column filter': [{ categoryId: 7 }, 'WHERE p."categoryId" = 7'],
  'wide relation filter': [{ category: { active: true } }, `${JOIN} WHERE c."active"`],
  'narrow relation filter': [{ category: { code: 'c7' } }, `${JOIN} WHERE c."code" = 'c7'`],
  'wide Prisma-only filter': [{ category: { code: { gt: 'c2' } } }, `${JOIN} WHERE c."code" > 'c2'`],
  'middling Prisma-only filter': [{ category: { code: { endsWith: '77' } } }, `${JOIN} WHERE c."code" LIKE '%77'`],
  'narrow Prisma-only filter': [{ category: { code: { endsWith: 'c7' } } }, `${JOIN} WHERE c."code" LIKE '%c7'`],
}

/** A client's first sort asks the database for its collations, which is not to be counted. */
export async function learnCollations({ logged, timed }: Bench): Promise<void> {
  for (const { db } of [logged, timed]) await db.product.findMany({ where: { id: 1 }, orderBy: { name: 'asc' } })
}

export const sort: Group = async function* (bench) {
  await needProducts(bench)
  const order = HAND_WRITTEN_ORDER[bench.provider]
  if (bench.provider === 'postgresql') {
    await bench.run(documentedIndex('documented', ['fr', 'en']))
    await bench.run(`CREATE INDEX hand_written ON "Product" (${order}, "id"); ANALYZE "Product"`)
  }
  await learnCollations(bench)

  for (const [filter, [where, sql]] of Object.entries(FILTERS)) {
    const statement = bench.spell(`SELECT p."id" FROM "Product" p ${sql} ORDER BY ${order}, p."id" LIMIT 20`)
    yield {
      name: `first 20 of ${count(bench.size.rows)} sorted, ${filter}`,
      beside: 'hand-written SQL, then `findMany`',
      goal: 2,
      ours: ({ db }) => db.$locale('fr').product.findMany({ where, orderBy: { name: 'asc' }, take: 20 }),
      async theirs({ prisma }) {
        const ids: number[] = (await prisma.$queryRawUnsafe(statement)).map(({ id }: Untyped) => Number(id))
        const products = await prisma.product.findMany({ where: { id: { in: ids } } })
        return ids.map((id) => inFrench(products.find((product: Untyped) => product.id === id)))
      },
    }
  }
}
