import { typeOf } from './assert.js'
import { prisma, where } from './db.js'
import type { Product, Shop, Tag, Text, Texts } from './db.js'
import { behaviors, optimisticLock, sluggable, translatable } from './generated/behaviors/index.js'
import { Prisma, PrismaClient } from './generated/client/client.js'

export const forwards = prisma.$extends(optimisticLock).$extends(sluggable).$extends(translatable)
export const backwards = prisma
  .$extends(translatable.configure({ defaultLocale: 'de' }))
  .$extends(sluggable.configure({ maxLength: 80, onEvent: (event) => event.model }))
  .$extends(optimisticLock.configure({ attempts: 3 }))

export async function anyOrder() {
  typeOf(await forwards.product.findBySlug('x')).is<Product | null>()
  typeOf(await backwards.product.findBySlug('x')).is<Product | null>()
  typeOf(await forwards.product.updateWithRetry({ where, data: () => ({ name: null }) })).is<Product>()
  typeOf(await backwards.product.updateWithRetry({ where, data: () => ({ name: null }) })).is<Product>()
  // @ts-expect-error: no such option
  behaviors.configure({ translatable: { locale: 'de' } })
}

export async function oneAlone() {
  const slugs = prisma.$extends(sluggable)
  typeOf(await slugs.product.findBySlug('x', { select: { name: true } })).is<{ name: Prisma.JsonValue } | null>()
  // @ts-expect-error: no virtual fields without translatable
  await slugs.product.findBySlug('x', { include: { tags: { orderBy: { label: 'asc' } } } })
  await slugs.page.create({ data: { tenant: 'a', number: 1, title: 'A slug without a default is not demanded' } })
  await slugs.site.create({ data: { pages: { createMany: { data: [{ tenant: 'a', number: 1, title: 'x' }] } } } })
  // @ts-expect-error: but it is without sluggable
  await prisma.$extends(translatable).page.create({ data: { tenant: 'a', number: 1, title: 'x' } })
  // @ts-expect-error: no locking
  await slugs.product.updateWithRetry({ where, data: () => ({}) })
  // @ts-expect-error: no locales
  slugs.$locale('fr')
  // @ts-expect-error: no virtual fields without translatable
  await prisma.$extends(optimisticLock).article.updateMerging({ where, base: { revision: 1n }, data: { body: 'x' } })
}

const margin = Prisma.defineExtension({
  result: { product: { margin: { needs: { price: true, cost: true }, compute: (row) => row.price - row.cost } } },
  model: { $allModels: { hello: () => 'hello' }, product: { cheapest: () => 1 } },
  client: { $tenant: () => 'a' },
})
export const before = prisma.$extends(margin).$extends(behaviors)
export const after = prisma.$extends(behaviors).$extends(margin)

export async function besideOthers() {
  type WithMargin<T = Text> = Product<T> & { margin: number }
  typeOf(await before.product.findBySlug('x')).is<WithMargin | null>()
  typeOf(await after.product.findBySlug('x')).is<WithMargin | null>()
  typeOf(await before.product.create({ data: { name: 'x' }, select: { margin: true } })).is<{ margin: number }>()
  typeOf(await after.tag.findFirstOrThrow().products()).is<WithMargin[]>()
  typeOf(await after.tag.findMany({ select: { products: { select: { margin: true } } } })).is<
    { products: { margin: number }[] }[]
  >()
  await after.product.updateWithRetry({ where, data: (row) => ({ price: row.margin }) })
  typeOf(await after.$allLocales().product.findMany()).is<WithMargin<Texts>[]>()
  typeOf([before.log.hello(), after.product.hello(), after.$allLocales().$tenant()]).is<('hello' | 'a')[]>()
  typeOf([before.product.cheapest(), after.product.cheapest()]).is<1[]>()
  await after.$transaction(async (tx) => typeOf(await tx.product.findBySlug('x')).is<WithMargin | null>())
}

export async function onTopOfOurs() {
  const db = before.$extends({
    result: { tag: { shout: { needs: { label: true }, compute: (row) => row.label?.toUpperCase() ?? '' } } },
    query: { $allModels: { $allOperations: ({ args, query }) => query(args) } },
    model: {
      product: {
        async first() {
          return Prisma.getExtensionContext(this).findFirstOrThrow({ select: { margin: true, name: true } })
        },
      },
    },
  })
  typeOf(await db.tag.findMany()).is<(Tag & { shout: string })[]>()
  typeOf(await db.product.first()).is<{ margin: number; name: Text }>()
}

export async function insideAnother() {
  const db = prisma.$extends(Prisma.defineExtension((client) => client.$extends(behaviors).$extends(margin)))
  typeOf(await db.product.findBySlug('x', { select: { name: true, margin: true } })).is<{
    name: Text
    margin: number
  } | null>()
}

export async function globalOmit() {
  const omit = { shop: { secret: true }, product: { cost: true } } as const
  const db = new PrismaClient({ accelerateUrl: '', omit }).$extends(behaviors)
  type Public<T = Text> = Omit<Product<T>, 'cost'>
  typeOf(await db.product.findMany()).is<Public[]>()
  typeOf(await db.product.findMany({ omit: { cost: false } })).is<Product[]>()
  typeOf(await db.product.create({ data: { name: 'x' } })).is<Public>()
  typeOf(await db.product.findBySlug('x')).is<Public | null>()
  typeOf(await db.category.findFirstOrThrow({ select: { shop: true } })).is<{ shop: Omit<Shop, 'secret'> }>()
  typeOf(await db.tag.findFirstOrThrow().products()).is<Public[]>()
  typeOf(await db.$allLocales().product.findMany()).is<Public<Texts>[]>()
  await db.$transaction(async (tx) => typeOf(await tx.$allLocales().product.findMany()).is<Public<Texts>[]>())
  await db
    .$allLocales()
    .$extends({})
    .$transaction(async (tx) => typeOf(await tx.product.findMany()).is<Public<Texts>[]>())
}
