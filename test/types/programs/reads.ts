import { typeOf } from './assert.js'
import { db, maps, where } from './db.js'
import type { Article, Category, Product, Shop, Tag, Text, Texts } from './db.js'
import type { Prisma } from './generated/client/client.js'

export async function wholeRows() {
  typeOf(await db.product.findMany()).is<Product[]>()
  typeOf(await db.article.findFirst()).is<Article | null>()
  typeOf(await db.tag.findUnique({ where })).is<Tag | null>()
  typeOf(await db.tag.findUniqueOrThrow({ where })).is<Tag>()
  typeOf(await db.category.findFirstOrThrow({ where })).is<Category>()
  typeOf(await db.article.delete({ where })).is<Article>()
  typeOf(await db.log.findMany()).is<{ id: number; text: string }[]>()
  typeOf(await db.product.count()).is<number>()
  typeOf(await db.product.count({ where, select: { _all: true } })).is<{ _all: number }>()
  typeOf(await db.product.deleteMany({ where })).is<{ count: number }>()
  typeOf(await db.product.aggregate({ _max: { price: true } })).is<{ _max: { price: number | null } }>()
  // @ts-expect-error: findUnique needs a unique where
  await db.tag.findUnique({ where: { labelEn: 'x' } })
  // @ts-expect-error: no such argument
  await db.tag.findMany({ where, limit: 1 })
  // @ts-expect-error: no such field
  await db.tag.findMany({ where: { id: 1, colour: 'red' } })
}

export async function selectAndOmit() {
  typeOf(await db.product.findMany({ select: { name: true } })).is<{ name: Text }[]>()
  typeOf(await db.article.findMany({ select: { title: true, summary: true, body: true, id: false } })).is<
    { title: string; summary: Text; body: Text }[]
  >()
  typeOf(await db.tag.findMany({ select: { label: true } })).is<{ label: Text }[]>()
  typeOf(await db.product.findMany({ omit: { name: true } })).is<Omit<Product, 'name'>[]>()
  typeOf(await db.article.findMany({ omit: { body: true } })).is<Omit<Article, 'body'>[]>()
  typeOf(await db.tag.findMany({ omit: { label: true } })).is<Omit<Tag, 'label'>[]>()
  // @ts-expect-error: no such field
  await db.tag.findMany({ select: { id: true, body: true } })
  // @ts-expect-error: no such field
  await db.tag.findMany({ omit: { id: true, body: true } })
  // @ts-expect-error: not a relation
  await db.tag.findMany({ include: { products: true, label: true } })
  // @ts-expect-error: no such field, two relations down
  await db.shop.findMany({ include: { categories: { select: { products: { select: { id: true, body: true } } } } } })
}

export async function nested() {
  const shop = await db.shop.findFirstOrThrow({
    include: { articles: true, categories: { include: { products: { include: { tags: true } } } } },
  })
  typeOf(shop).is<
    Shop & { articles: Article[]; categories: (Category & { products: (Product & { tags: Tag[] })[] })[] }
  >()
  const product = await db.product.findFirstOrThrow({
    select: {
      tags: { select: { label: true }, where: { id: 1 }, take: 2 },
      category: { where, select: { name: true, shop: { select: { articles: { omit: { body: true } } } } } },
      _count: { select: { tags: true } },
    },
  })
  typeOf(product).is<{
    tags: { label: Text }[]
    category: { name: Text; shop: { articles: Omit<Article, 'body'>[] } } | null
    _count: { tags: number }
  }>()
  const article = await db.article.findFirstOrThrow({ select: { translations: { select: { locale: true } } } })
  typeOf(article).is<{ translations: { locale: string }[] }>()
}

export async function fluent() {
  typeOf(await db.product.findUnique({ where }).category()).is<Category | null>()
  typeOf(await db.product.findUniqueOrThrow({ where }).category().shop()).is<Shop | null>()
  typeOf(await db.product.findUnique({ where }).tags({ select: { label: true } })).is<{ label: Text }[] | null>()
  typeOf(await db.comment.findFirstOrThrow().article()).is<Article>()
  typeOf(await db.comment.findFirstOrThrow().article({ select: { body: true } })).is<{ body: Text }>()
  typeOf(
    await db.category
      .findFirstOrThrow()
      .shop()
      .articles({ omit: { body: true } }),
  ).is<Omit<Article, 'body'>[]>()
  // @ts-expect-error: no such field
  await db.product.findUnique({ where }).tags({ select: { id: true, body: true } })
}

export async function ordering(directions: boolean[]) {
  await db.product.findMany({ orderBy: { name: 'asc' } })
  await db.article.findMany({ orderBy: [{ title: 'asc' }, { body: 'desc' }, { id: 'asc' }] })
  await db.tag.findFirst({ orderBy: { label: 'asc' } })
  await db.tag.findMany({ orderBy: directions.map((up) => ({ label: up ? 'asc' : 'desc' })) })
  await db.comment.findMany({ orderBy: { article: { body: 'asc' } } })
  await db.product.findMany({ include: { tags: { orderBy: { label: 'asc' } } } })
  await db.product.findMany({ include: { tags: { orderBy: directions.map(() => ({ id: 'asc' })) } } })
  await db.category.findUnique({ where, select: { products: { select: { tags: { orderBy: { label: 'asc' } } } } } })
  await db.product.findUnique({ where }).tags({ orderBy: { label: 'desc' } })
  // @ts-expect-error: not a direction
  await db.tag.findMany({ orderBy: { label: 'up' } })
  // @ts-expect-error: another model's field
  await db.tag.findMany({ orderBy: { body: 'asc' } })
}

export async function locales() {
  const same: typeof db = db.$locale('fr', { fallback: false })
  typeOf(await same.$locale('de').tag.findMany()).is<Tag[]>()
  typeOf(await maps.product.findMany()).is<Product<Texts>[]>()
  typeOf(await maps.article.findMany()).is<Article<Texts, Texts>[]>()
  typeOf(await maps.tag.findMany({ select: { label: true } })).is<{ label: Texts }[]>()
  typeOf(await maps.shop.findMany({ select: { articles: { select: { body: true } } } })).is<
    { articles: { body: Texts }[] }[]
  >()
  typeOf(await maps.product.findUniqueOrThrow({ where }).tags()).is<Tag<Texts>[]>()
  typeOf(await maps.product.update({ where, data: { name: 'x' } })).is<Product<Texts>>()
  typeOf(await maps.$allLocales().tag.findMany()).is<Tag<Texts>[]>()
  const back: typeof db = maps.$locale('fr')
  typeOf(await back.tag.findMany()).is<Tag[]>()
  // @ts-expect-error: a locale is a string
  db.$locale(1)
}

export async function transactions() {
  await db.$transaction(async (tx) => {
    typeOf(await tx.$locale('fr').tag.findMany()).is<Tag[]>()
    typeOf(await tx.$allLocales().tag.findMany()).is<Tag<Texts>[]>()
    typeOf(await tx.$allLocales().$locale('fr').tag.findMany()).is<Tag[]>()
    // @ts-expect-error: still a transaction client
    await tx.$allLocales().$connect()
  })
  await maps.$transaction(async (tx) => {
    typeOf(await tx.tag.findMany()).is<Tag<Texts>[]>()
    typeOf(await tx.$locale('fr').tag.findMany()).is<Tag[]>()
  })
  typeOf(await db.$transaction([db.tag.findFirst(), db.product.update({ where, data: {} })])).is<
    [Tag | null, Product]
  >()
}

export async function prismasOwnTypes(
  args: Prisma.ShopFindManyArgs,
  include: Prisma.ShopInclude,
  orderBy: Prisma.CommentOrderByWithRelationInput,
  extended: Prisma.Args<typeof db.shop, 'findMany'>,
) {
  await db.shop.findMany(args)
  await db.shop.findMany(extended)
  await db.shop.findMany({ include })
  await db.comment.findMany({ orderBy })
  const select = { id: true, categories: { select: { name: true } } } satisfies Prisma.ShopSelect
  typeOf(await db.shop.findMany({ select })).is<{ id: number; categories: { name: Text }[] }[]>()
}

export function utilityTypes(
  rows: Awaited<ReturnType<typeof db.tag.findMany>>,
  result: Prisma.Result<typeof db.tag, { select: { label: true } }, 'findMany'>,
  args: Parameters<typeof db.tag.create>[0],
) {
  typeOf(rows).is<Tag[]>()
  typeOf(result).is<{ label: Text }[]>()
  return db.tag.create(args)
}
