import { typeOf } from './assert.js'
import { db, where } from './db.js'
import type { Article, Category, Product, Tag, Text } from './db.js'
import { Prisma } from './generated/client/client.js'

type Value = string | null | Record<string, string | null | undefined>

export async function everyValue(text: Value | { set: Value }) {
  typeOf(await db.product.create({ data: { name: text, note: text } })).is<Product>()
  typeOf(await db.article.create({ data: { title: text, summary: text, body: text } })).is<Article>()
  typeOf(await db.tag.create({ data: { label: text } })).is<Tag>()

  typeOf(await db.product.createMany({ data: [{ name: text }], skipDuplicates: true })).is<{ count: number }>()
  await db.article.createMany({ data: { title: text, body: text } })
  await db.tag.createMany({ data: [{ label: text }, { labelEn: 'x' }] })

  typeOf(await db.product.createManyAndReturn({ data: [{ name: text }] })).is<Product[]>()
  typeOf(await db.article.createManyAndReturn({ data: [{ title: text }], select: { body: true } })).is<
    { body: Text }[]
  >()
  typeOf(await db.tag.createManyAndReturn({ data: [{ label: text }], omit: { id: true } })).is<Omit<Tag, 'id'>[]>()

  typeOf(await db.product.update({ where, data: { name: text }, select: { name: true } })).is<{ name: Text }>()
  typeOf(await db.article.update({ where, data: { title: text, body: text } })).is<Article>()
  typeOf(await db.tag.update({ where, data: { label: text } }).products()).is<Product[]>()

  typeOf(await db.product.updateMany({ data: { name: text } })).is<{ count: number }>()
  await db.article.updateMany({ where, data: { title: text, body: text }, limit: 1 })
  await db.tag.updateMany({ data: { label: text } })

  const products = await db.product.updateManyAndReturn({ data: { name: text }, include: { category: true } })
  typeOf(products).is<(Product & { category: Category | null })[]>()
  typeOf(await db.article.updateManyAndReturn({ data: { body: text } })).is<Article[]>()
  typeOf(await db.tag.updateManyAndReturn({ data: { label: text } })).is<Tag[]>()

  typeOf(await db.product.upsert({ where, create: { name: text }, update: { name: text } })).is<Product>()
  typeOf(await db.article.upsert({ where, create: { title: text }, update: { body: text } })).is<Article>()
  typeOf(await db.tag.upsert({ where, create: { label: text }, update: { label: text } })).is<Tag>()
}

export async function literals(names: string[]) {
  await db.product.create({ data: { name: { en: 'x', de: null }, status: 'LIVE', data: { name: 5 } } })
  await db.product.update({ where, data: { note: Prisma.DbNull, price: { increment: 1 }, name: { set: { fr: 'x' } } } })
  await db.product.createMany({ data: names.map((name) => ({ name, status: 'LIVE' })) })
  await db.article.update({ where, data: { title: { set: 'x' }, body: { 'pt-BR': 'x' } } })
  await db.tag.update({ where, data: { products: { create: names.map((name) => ({ name, status: 'LIVE' })) } } })
  await db.tag.create({ data: { labelEn: 'x', label: { 'pt-BR': 'y' } } })
}

export async function nested(text: Value) {
  await db.shop.create({
    data: {
      owner: 'x',
      articles: { createMany: { data: [{ title: text, body: text }] } },
      categories: {
        create: {
          name: text,
          products: {
            create: [{ name: text, tags: { connectOrCreate: { where, create: { label: text } } } }],
          },
        },
      },
    },
  })
  await db.shop.update({
    where,
    data: {
      articles: {
        update: { where, data: { body: text } },
        updateMany: [{ where, data: { title: text } }],
        upsert: { where, create: { title: text }, update: { body: text } },
        delete: where,
      },
    },
  })
  await db.comment.update({ where, data: { article: { update: { body: text } } } })
  await db.comment.update({ where, data: { article: { update: { where, data: { body: text } } } } })
  await db.comment.update({ where, data: { article: { upsert: { create: { title: text }, update: { body: text } } } } })
  await db.product.update({ where, data: { category: { update: { name: text } }, tags: { set: [where] } } })
  await db.article.create({ data: { title: 'x', translations: { create: { locale: 'fr', title: 'y' } } } })
}

declare class CreateDto {
  name: Record<string, string>
  note?: Record<string, string | null>
  price: number
}
declare class UpdateDto {
  title?: Record<string, string>
  body?: Record<string, string | null>
  revision: number
}
declare class TagDto {
  label: Record<string, string>
}

export async function dtos(create: CreateDto, update: UpdateDto, tag: TagDto) {
  await db.product.create({ data: create })
  await db.product.update({ where, data: { ...create, version: 3 } })
  await db.article.update({ where, data: update })
  await db.tag.createMany({ data: [tag] })
  await db.product.create({ data: { ...create, tags: { create: tag } } })
}

export async function prismasOwnTypes(
  shop: Prisma.ShopCreateInput,
  product: Prisma.ProductUncheckedUpdateInput,
  category: Prisma.CategoryCreateWithoutShopInput,
  tags: Prisma.TagCreateManyInput[],
  args: Prisma.ProductUpsertArgs,
) {
  await db.shop.create({ data: shop })
  await db.shop.create({ data: { owner: 'x', categories: { create: category } } })
  await db.product.update({ where, data: product })
  await db.tag.createMany({ data: tags })
  await db.product.upsert(args)
}

export async function misuse() {
  // @ts-expect-error: no such field
  await db.product.create({ data: { name: 'x', colour: 'red' } })
  // @ts-expect-error: no such field
  await db.tag.createMany({ data: [{ label: 'x', colour: 'red' }] })
  await db.category.update({
    where,
    // @ts-expect-error: no such field, two relations down
    data: { products: { create: { name: 'x', tags: { create: { label: 'x', a: 1 } } } } },
  })
  // @ts-expect-error: a required JSON field is missing
  await db.product.create({ data: { price: 1 } })
  // @ts-expect-error: a required base column is missing
  await db.article.create({ data: { body: 'x' } })
  // @ts-expect-error: neither the required column nor its virtual field
  await db.tag.create({ data: { labelPt: 'x' } })
  // @ts-expect-error: not text
  await db.product.create({ data: { name: 5 } })
  // @ts-expect-error: not text
  await db.product.updateMany({ data: { name: { en: 5 } } })
  // @ts-expect-error: not text
  await db.product.createMany({ data: [{ name: 'x' }, { name: ['x'] }] })
  // @ts-expect-error: not text, in a nested write
  await db.shop.update({ where, data: { categories: { update: { where, data: { name: true } } } } })
  // @ts-expect-error: not text
  await db.article.update({ where, data: { body: { en: 5 } } })
  // @ts-expect-error: not text
  await db.tag.update({ where, data: { label: 5 } })
  // @ts-expect-error: a locale's own column takes no map
  await db.tag.update({ where, data: { labelEn: { en: 'x' } } })
  // @ts-expect-error: nor does a translation row
  await db.articleTranslation.update({ where, data: { title: { en: 'x' } } })
  // @ts-expect-error: a foreign key beside its relation
  await db.product.create({ data: { name: 'x', categoryId: 1, category: { connect: where } } })
  // @ts-expect-error: createManyAndReturn loads no lists
  await db.product.createManyAndReturn({ data: [], include: { tags: true } })
  await db.product.create({
    data: {
      // @ts-expect-error: the error is shown on the field
      name: 5,
    },
  })
}
