import type { Bench } from '../database.js'
import { count, type Group, type Untyped } from '../workload.js'

export async function needProducts(bench: Bench): Promise<void> {
  await bench.need('categories')
  await bench.need('products')
}

/** A product as a French reader gets it, whether its name is still a map or not. */
export const inFrench = (product: Untyped) =>
  typeof product.name === 'string' ? product : { ...product, name: product.name.fr ?? product.name.en }

export const read: Group = async function* (bench) {
  await needProducts(bench)
  await bench.need('articles')
  const { page } = bench.size
  const args = { orderBy: { id: 'asc' }, take: page }
  yield {
    name: `${count(page)} rows read and serialised, JSON`,
    beside: 'plain `findMany`',
    goal: 1.3,
    ours: async ({ db }) => JSON.stringify(await db.$locale('fr').product.findMany(args)),
    theirs: async ({ prisma }) => JSON.stringify(await prisma.product.findMany(args)),
    outcome: (json) => JSON.parse(json).map(inFrench),
  }
  yield {
    name: `${count(page)} rows read and serialised, table`,
    beside: 'hand-written `include` and mapping',
    goal: 1.1,
    ours: async ({ db }) => JSON.stringify(await db.$locale('fr').article.findMany(args)),
    async theirs({ prisma }) {
      const translations = { where: { locale: { in: ['fr', 'en'] } }, select: { locale: true, title: true } }
      const articles = await prisma.article.findMany({ ...args, include: { translations } })
      return JSON.stringify(
        articles.map(({ id, views, translations }: Untyped) => {
          const titleIn = (locale: string) => translations.find((each: Untyped) => each.locale === locale)?.title
          return { id, views, title: titleIn('fr') ?? titleIn('en') ?? null }
        }),
      )
    },
  }
}
