import { readReplicas } from '@prisma/extension-read-replicas'
import { OptimisticLockError } from 'prisma-behaviors'
import { expect, it, onTestFinished } from 'vitest'
import { eachDatabase } from '../support/databases.js'
import { openDatabase } from '../support/open-database.js'
import { race } from '../support/outcomes.js'
import { pgbouncer, startPgBouncer } from '../support/pgbouncer.js'

const transactionOptions = { maxWait: 60_000, timeout: 60_000 }

/** Uses each kind of statement that the extensions add: row locks, named locks, savepoints, bulk updates and sorting. */
async function exercise(db) {
  const create = (client) => client.post.create({ data: { title: 'Same' } })
  expect((await race(12, (index) => (index % 2 ? db.$transaction(create) : create(db)))).errors).toEqual([])
  const where = { slug: 'same' }
  const stale = await race(8, () => db.post.update({ where: { ...where, version: 1 }, data: { blog: { create: {} } } }))
  expect(stale.won).toHaveLength(1)
  for (const error of stale.errors) expect(error).toBeInstanceOf(OptimisticLockError)
  expect(
    (await race(8, () => db.post.updateWithRetry({ where, data: ({ title }) => ({ title: `${title}!` }) }))).errors,
  ).toEqual([])
  expect(await db.post.update({ where, data: {} })).toMatchObject({ title: 'Same!!!!!!!!', version: 11 })
  expect(await db.page.create({ data: { title: 'No blog' } })).toMatchObject({ slug: 'no-blog' })

  for (const [model, field] of [
    ['product', 'name'],
    ['article', 'title'],
  ]) {
    await db[model].createMany({ data: ['b', 'Ä'].map((text) => ({ [field]: text })) })
    await db[model].updateMany({ data: { [field]: { fr: 'x' } } })
    const sorted = await db.$locale('de')[model].findMany({ orderBy: { [field]: 'asc' }, take: 5 })
    expect(sorted.map((row) => row[field])).toEqual(['Ä', 'b'])
  }
}

eachDatabase('slugs', (t) => {
  it('works with a pool of one connection', () =>
    exercise(t.newClient({ pool: 1, transactionOptions }).$extends(t.behaviors)))

  it('never reads a replica for a guard or a slug, and translates what it does read there', async () => {
    // A replica that is as far behind as can be.
    const replica = await openDatabase('slugs', t.adapter)
    onTestFinished(() => replica.close())
    const db = t.db.$extends(readReplicas({ replicas: [replica.prisma] }))
    expect(await replica.statements(() => exercise(db))).toEqual([])

    await replica.prisma.article.create({ data: { translations: { create: { locale: 'fr', title: 'Réplique' } } } })
    expect(await db.$locale('fr').article.findMany()).toMatchObject([{ title: 'Réplique' }])
  })
})

eachDatabase(
  'slugs',
  (t) => {
    it("follows the adapter's schema option in raw SQL", async () => {
      await t.run(`CREATE SCHEMA "Other"; SET search_path = "Other"; ${t.tablesSql}`)
      await exercise(t.newClient({ schema: 'Other', transactionOptions }).$extends(t.behaviors))
      expect(await t.prisma.post.count()).toBe(0)
    })

    it('retries its own transactions where the database makes all of them serializable', async () => {
      const url = `${t.url}?options=${encodeURIComponent('-c default_transaction_isolation=serializable')}`
      const db = t.newClient({ url }).$extends(t.behaviors)
      await db.product.create({ data: { id: 1, name: 'Chair' } })
      const locales = ['de', 'fr', 'es', 'sv', 'pt', 'zh']
      const writes = (index) =>
        Promise.all([
          db.$locale(locales[index]).product.updateMany({ data: { name: 'x' } }),
          db.post.create({ data: { title: 'A' } }),
        ])
      expect((await race(locales.length, writes)).errors).toEqual([])
      expect(Object.keys((await t.prisma.product.findFirst()).name)).toHaveLength(7)
    })

    it.runIf(pgbouncer ?? process.env.CI)('works through PgBouncer in transaction mode', async () => {
      const { url, stop } = await startPgBouncer(t.url)
      onTestFinished(stop)
      const client = t.newClient({ url, transactionOptions })
      await exercise(client.$extends(t.behaviors)).finally(() => client.$disconnect())
    })
  },
  { only: ['pg'] },
)
