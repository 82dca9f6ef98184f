import { typeOf } from './assert.js'
import { db, maps, where } from './db.js'
import type { Article, Product, Tag, Text, Texts } from './db.js'
import type { Prisma } from './generated/client/client.js'

export async function locking() {
  const retried = await db.product.updateWithRetry({
    where,
    attempts: 3,
    data: (row) => {
      typeOf(row).is<Product>()
      return { price: row.price + 1, name: { fr: row.name }, status: 'LIVE' }
    },
  })
  typeOf(retried).is<Product>()
  const selected = await db.article.updateWithRetry({
    where,
    data: async (row) => ({ body: row.title }),
    select: { body: true },
  })
  typeOf(selected).is<{ body: Text }>()
  await maps.product.updateWithRetry({ where, data: (row) => (typeOf(row).is<Product<Texts>>(), {}) })
  // @ts-expect-error: no such field
  await db.product.updateWithRetry({ where, data: () => ({ price: 1, colour: 'red' }) })
  // @ts-expect-error: not a number
  await db.product.updateWithRetry({ where, data: () => ({ price: 'x' }) })

  const base = await db.article.findFirstOrThrow({ include: { comments: true } })
  typeOf(await db.article.updateMerging({ where, base, data: { body: { fr: 'x' } } })).is<Article>()
  await db.article.updateMerging({ where, base: await maps.article.findFirstOrThrow(), data: {} })
  const merged = await db.product.updateMerging({
    where,
    base: { version: 1, name: { en: 'x' } },
    data: { name: 'y' },
    select: { tags: true },
  })
  typeOf(merged).is<{ tags: Tag[] }>()
  // @ts-expect-error: the base has no version
  await db.product.updateMerging({ where, base: { price: 1 }, data: {} })
  // @ts-expect-error: no such field
  await db.product.updateMerging({ where, base: { version: 1 }, data: { price: 1, colour: 'red' } })
  // @ts-expect-error: no version on this model
  await db.tag.updateWithRetry({ where, data: () => ({}) })
}

export async function slugs() {
  typeOf(await db.product.findBySlug('x')).is<Product | null>()
  typeOf(await db.product.findBySlug('x', { include: { tags: true } })).is<(Product & { tags: Tag[] }) | null>()
  const page = await db.page.findBySlug('x', { where: { tenant: 'a' }, select: { title: true }, field: 'handle' })
  typeOf(page).is<{ title: string } | null>()
  typeOf(await db.article.resolveSlug('x', { select: { body: true } })).is<{
    record: { body: Text }
    slug: string
    moved: boolean
  } | null>()
  typeOf(db.article.generateSlug('x', { separator: '_', fallback: 'y', field: 'path' })).is<string>()
  typeOf(await db.product.generateUniqueSlug('x', { exclude: 1 })).is<string>()
  await db.page.generateUniqueSlug('x', {
    exclude: { tenant_number: { tenant: 'a', number: 1 } },
    scope: { tenant: 'a' },
  })
  typeOf(await db.product.regenerateSlug({ where })).is<string>()
  const filled = await db.page.backfillSlugs({
    batchSize: 10,
    onProgress: (progress) => typeOf(progress).is<{ updated: number; total: number }>(),
  })
  typeOf(filled).is<{ updated: number }>()
  const row = await db.page.findFirstOrThrow()
  typeOf(db.page.getSlug(row)).is<string>()
  typeOf(db.page.getSlug(row, 'handle')).is<string | null>()
  typeOf(db.article.getSlug(await db.article.findFirstOrThrow())).is<string | null>()
  typeOf([db.page.getSlugField(), db.article.getSlugField()] as const).is<readonly ['slug', 'path']>()
  // @ts-expect-error: not a slug
  await db.page.findBySlug('x', { field: 'title' })
  // @ts-expect-error: no such field
  await db.page.findBySlug('x', { select: { title: true, colour: true } })
  // @ts-expect-error: a compound key has no bare value
  await db.page.generateUniqueSlug('x', { exclude: 1 })
  // @ts-expect-error: not in the scope
  await db.page.generateUniqueSlug('x', { scope: { title: 'x' } })
  // @ts-expect-error: this slug has no scope
  await db.product.generateUniqueSlug('x', { scope: { price: 1 } })
  // @ts-expect-error: the row lacks the slug
  db.page.getSlug({ title: 'x' })
  // @ts-expect-error: the slug is on the translation model
  await db.article.regenerateSlug({ where })
  // @ts-expect-error: no slug on this model
  await db.tag.findBySlug('x')
}

export async function translationWrites() {
  typeOf(await db.product.setTranslations({ where, data: { name: { fr: 'x', de: null } } })).is<Product>()
  typeOf(await maps.tag.replaceTranslations({ where, data: { label: { fr: 'x' } } })).is<Tag<Texts>>()
  const row = await db.article.forgetTranslations({ where, locale: 'fr', fields: ['body'], select: { title: true } })
  typeOf(row).is<{ title: string }>()
  // @ts-expect-error: not translatable
  await db.product.setTranslations({ where, data: { name: {}, price: 1 } })
  // @ts-expect-error: not translatable
  await db.product.forgetTranslations({ where, locale: 'fr', fields: ['slug'] })
  // @ts-expect-error: nothing translatable on this model
  await db.shop.setTranslations({ where, data: {} })
}

export async function fragments() {
  const filters: Prisma.TagWhereInput[] = [
    db.tag.whereTranslation('label', 'en', 'x'),
    db.tag.whereTranslationLike('label', 'en', '%x%'),
    db.tag.whereLocale('label', 'en'),
    db.tag.whereLocales('label', ['en', 'fr']),
    db.tag.whereMissingLocale('label', 'en'),
    db.tag.whereResolved('label', { contains: 'x', mode: 'insensitive' }),
  ]
  const order: Prisma.ProductOrderByWithRelationInput = db.product.orderByTranslation('name', 'en')
  const rows = await db.product.findMany({
    where: { NOT: db.product.whereLocale('name', 'fr'), tags: { some: { OR: filters } } },
    orderBy: [order, db.product.orderByResolved('note', 'desc')],
  })
  typeOf(rows).is<Product[]>()
  await db.product.count({ where: db.product.whereLocale('name', 'fr') })
  // @ts-expect-error: a column, not the field
  db.tag.whereLocale('labelEn', 'en')
  // @ts-expect-error: no such condition
  db.tag.whereResolved('label', { gt: 'x' })
  // @ts-expect-error: not a direction
  db.tag.orderByResolved('label', 'up')
}

export async function completeness() {
  const row = await maps.product.findFirstOrThrow()
  typeOf(db.product.translate(row, 'fr')).is<Product>()
  typeOf(db.product.isFullyTranslated(row, ['en'])).is<boolean>()
  typeOf(db.product.getTranslationCompleteness(row, ['en', 'fr'])).is<
    Record<'name' | 'note', Record<'en' | 'fr', boolean>>
  >()
  typeOf(db.product.getTranslatableAttributes()).is<('name' | 'note')[]>()
  typeOf(await db.tag.translationCoverage({ locales: ['en'], where })).is<{
    total: number
    fields: { label: { en: number } }
    complete: { en: number }
  }>()
  // @ts-expect-error: this row holds text, not maps
  db.product.isFullyTranslated(await db.product.findFirstOrThrow(), ['en'])
}

export async function batch() {
  const results = await db.$transaction([
    db.product.updateWithRetry({ where, data: () => ({}) }),
    db.product.updateMerging({ where, base: { version: 1 }, data: {} }),
    db.product.findBySlug('x'),
    db.product.regenerateSlug({ where }),
    db.tag.setTranslations({ where, data: {} }),
  ])
  typeOf(results).is<[Product, Product, Product | null, string, Tag]>()
  // @ts-expect-error: it runs many transactions of its own
  await db.$transaction([db.product.backfillSlugs()])
}
