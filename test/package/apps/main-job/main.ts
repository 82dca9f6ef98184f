// Compiled as ESM and as CommonJS, so it has no top-level await.
import { deepStrictEqual, ok, rejects, strictEqual } from 'node:assert'
import { validate } from 'class-validator'
import { OptimisticLockError, withLocale } from 'prisma-behaviors'
import { httpStatus } from 'prisma-behaviors/http'
import { IsTranslations } from 'prisma-behaviors/validators'
import { optimisticLock, sluggable, translatable } from './generated/behaviors/index.js'
import { prisma } from './prisma.js'

const db = prisma.$extends(optimisticLock).$extends(sluggable).$extends(translatable)
const PATIENT = { maxWait: 60_000, timeout: 60_000 }

async function slugs() {
  const slugOf = async (title: string) => (await db.post.create({ data: { title } })).slug
  strictEqual(await slugOf('Привет мир'), 'privet-mir')
  strictEqual(await slugOf('你好世界'), 'ni-hao-shi-jie')
  strictEqual(await slugOf('Привет, мир!'), 'privet-mir-1')
  strictEqual((await db.post.findBySlug('ni-hao-shi-jie'))?.title, '你好世界')

  // A slug lost in a race is tried again inside a savepoint, which leaves the caller's transaction usable.
  const racing = [1, 2, 3].map(() => db.$transaction((tx) => tx.post.create({ data: { title: 'Race' } }), PATIENT))
  deepStrictEqual((await Promise.all(racing)).map((post) => post.slug).sort(), ['race', 'race-1', 'race-2'])
}

async function translations() {
  const { id } = await db.product.create({ data: { name: { en: 'Laptop', fr: 'Ordinateur' } } })
  const where = { id }
  await db.$locale('ru').product.update({ where, data: { name: 'Ноутбук' } })
  const french: string | null = (await db.$locale('fr').product.findUniqueOrThrow({ where })).name
  strictEqual(french, 'Ordinateur')
  strictEqual((await withLocale('ru', () => db.product.findUniqueOrThrow({ where }))).name, 'Ноутбук')
  strictEqual((await db.$locale('de').product.findUniqueOrThrow({ where })).name, 'Laptop')
}

async function locking() {
  const { id, version } = await db.post.create({ data: { title: 'Draft' } })
  const save = (title: string) => db.post.update({ where: { id, version }, data: { title } })
  strictEqual((await save('First')).version, 2)
  await rejects(save('Second'), (error) => {
    ok(error instanceof OptimisticLockError)
    deepStrictEqual([error.expectedVersion, error.actualVersion, httpStatus(error)], [1, 2, 409])
    return true
  })
  await rejects(db.$transaction([db.post.create({ data: { title: 'Undone' } }), save('Third')]), OptimisticLockError)
  strictEqual(await db.post.findBySlug('undone'), null)
  strictEqual((await db.post.findUniqueOrThrow({ where: { id } })).title, 'First')
}

class ProductDto {
  @IsTranslations({ requiredLocales: ['en'] })
  name: unknown
}

async function validation() {
  const messagesFor = async (name: unknown) =>
    (await validate(Object.assign(new ProductDto(), { name }))).flatMap((error) => Object.values(error.constraints!))
  deepStrictEqual(await messagesFor({ en: 'Laptop' }), [])
  deepStrictEqual(await messagesFor({ fr: 'Ordinateur' }), [
    'Must be a valid translation map with required locales: en',
  ])
}

/** Never called. Types that a compiler fails to resolve become `any`, and these lines would then compile. */
export async function mistakes() {
  // @ts-expect-error A product has no slug.
  await db.product.findBySlug('laptop')
  // @ts-expect-error Only translatable fields have locales.
  db.product.whereLocale('id', 'fr')
  // @ts-expect-error A name is text.
  Math.abs((await db.product.findFirstOrThrow()).name)
  // @ts-expect-error A locale is text.
  withLocale(1, () => {})
}

async function main() {
  for (const job of [slugs, translations, locking, validation]) {
    await job()
    console.log(job.name)
  }
  await db.$disconnect()
}

void main()
