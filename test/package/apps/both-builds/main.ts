// The client is extended by the ESM build, as when a CommonJS dependency of an ESM app brings in the other.
import { notStrictEqual, ok, rejects, strictEqual } from 'node:assert'
import { createRequire } from 'node:module'
import * as esm from 'prisma-behaviors'
import { behaviors } from './generated/behaviors/index.js'
import { prisma } from './prisma.js'

const cjs: typeof esm = createRequire(import.meta.url)('prisma-behaviors')
notStrictEqual(cjs.withLocale, esm.withLocale)

const db = prisma.$extends(behaviors)
await db.product.create({ data: { name: { en: 'Laptop', fr: 'Ordinateur' } } })
strictEqual((await cjs.withLocale('fr', () => db.product.findFirstOrThrow())).name, 'Ordinateur')
strictEqual(esm.withLocale('de', cjs.currentLocale), 'de')

const { id } = await db.post.create({ data: { title: 'Hello' } })
await rejects(db.post.update({ where: { id, version: 7 }, data: { title: 'Stale' } }), (error) => {
  ok(!(error instanceof cjs.VersionRequiredError))
  return error instanceof cjs.OptimisticLockError && error instanceof cjs.BehaviorsError
})
await rejects(async () => cjs.normalizeLocale('no such tag'), esm.InvalidLocaleError)

await db.$disconnect()
console.log('shared')
