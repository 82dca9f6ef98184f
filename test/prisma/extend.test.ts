import { OptimisticLockError } from 'prisma-behaviors'
import { describe, expect, it } from 'vitest'
import { eachDatabase } from '../support/databases.js'
import { deepFreeze, failure } from '../support/outcomes.js'

const ORDERS = [
  ['optimisticLock', 'sluggable', 'translatable'],
  ['optimisticLock', 'translatable', 'sluggable'],
  ['sluggable', 'optimisticLock', 'translatable'],
  ['sluggable', 'translatable', 'optimisticLock'],
  ['translatable', 'optimisticLock', 'sluggable'],
  ['translatable', 'sluggable', 'optimisticLock'],
  ['behaviors', 'behaviors', 'translatable'],
]

eachDatabase('slugs', (t) => {
  it.each(ORDERS)('composes as %s, %s, %s', async (...names) => {
    const db = names.reduce((client, name) => client.$extends(t[name]), t.prisma)
    await db.product.create({ data: { id: 1, name: { en: 'Chair', fr: 'Chaise' } } })
    expect(await db.$locale('fr').product.update({ where: { id: 1 }, data: { name: { en: 'Seat' } } })).toEqual({
      id: 1,
      name: 'Chaise',
      slug: 'seat',
    })
    await db.post.create({ data: { id: 1, title: 'A' } })
    expect(await db.post.update({ where: { id: 1, version: 1 }, data: { slug: '' } })).toMatchObject({
      slug: 'a',
      version: 2,
    })
  })

  it('takes the later of two configurations, and leaves earlier clients as they were', async () => {
    const german = t.db.$extends(t.translatable.configure({ defaultLocale: 'de' }))
    expect(await german.product.create({ data: { name: { en: 'Chair', de: 'Stuhl' } } })).toMatchObject({
      name: 'Stuhl',
      slug: 'stuhl',
    })
    expect(await t.db.product.findFirst()).toMatchObject({ name: 'Chair' })
    expect(await t.prisma.post.create({ data: { title: 'A' } })).toMatchObject({ slug: '' })
  })

  describe.each(['before', 'after'])("beside someone else's extension %s ours", (place) => {
    const beside = (other) =>
      place === 'before' ? t.prisma.$extends(other).$extends(t.behaviors) : t.db.$extends(other)

    it('lets it see each call once, retries and nested writes notwithstanding', async () => {
      const seen = []
      const db = beside({
        query: {
          $allOperations: ({ model, operation, args, query }) => (seen.push(`${model}.${operation}`), query(args)),
        },
      })
      const args = deepFreeze({ data: { name: 'A', posts: { create: [{ title: 'A' }, { title: 'A' }] } } })
      await db.blog.create(args)
      await db.$transaction([db.blog.create(args)])
      await db.post.create({ data: { title: 'A' } })
      await db.post.upsert({ where: { slug: 'a', version: 1 }, create: { title: '' }, update: { slug: '' } })
      await db.article.create({ data: { title: 'A' } })
      expect(seen).toEqual(['Blog.create', 'Blog.create', 'Post.create', 'Post.upsert', 'Article.create'])
    })

    it('keeps its filters, and still finds the slugs that they hide', async () => {
      const visible = ({ operation, args, query }) =>
        query(/^create/.test(operation) ? args : { ...args, where: { ...args.where, hidden: false } })
      const db = beside({ query: { post: { $allOperations: visible } } })
      await db.post.create({ data: { id: 1, title: 'A', hidden: true } })
      expect(await db.$transaction((tx) => tx.post.create({ data: { id: 2, title: 'A' } }))).toMatchObject({
        slug: 'a-1',
      })
      expect(await db.post.findBySlug('a')).toBeNull()
      for (const call of [
        db.post.update({ where: { id: 1, version: 9 }, data: {} }),
        db.post.updateWithRetry({ where: { id: 1 }, data: () => ({}) }),
        db.post.regenerateSlug({ where: { id: 1 } }),
      ]) {
        expect(await failure(call)).toMatchObject({ code: 'P2025' })
      }
      expect(await db.post.updateMany({ data: { title: 'B', slug: '' } })).toEqual({ count: 1 })
    })

    it('keeps its result fields', async () => {
      const db = beside({ result: { post: { url: { needs: { slug: true }, compute: ({ slug }) => `/${slug}` } } } })
      const select = { url: true }
      expect({ ...(await db.post.create({ data: { title: 'A', blog: { create: {} } }, select })) }).toMatchObject({
        url: '/a',
      })
      expect(await db.post.update({ where: { slug: 'a' }, data: { title: 'B', slug: '' }, select })).toMatchObject({
        url: '/b',
      })
      expect(await db.post.resolveSlug('b', { select })).toMatchObject({ record: { url: '/b' }, slug: 'b' })
    })

    it('works when it puts each call in a batch, as for row-level security', async () => {
      const inBatch = async ({ args, query }) =>
        (await t.prisma.$transaction([t.prisma.$queryRaw`SELECT 1`, query(args)]))[1]
      const db = beside({ query: { $allModels: { $allOperations: inBatch } } })
      for (const id of [1, 2]) await db.post.create({ data: { id, title: 'A' } })
      expect(await db.post.update({ where: { id: 2, version: 1 }, data: {} })).toMatchObject({
        slug: 'a-1',
        version: 2,
      })
      await expect(db.post.delete({ where: { id: 2, version: 1 } })).rejects.toThrow(OptimisticLockError)
    })
  })

  it('shows no transaction to other extensions where there is none', async () => {
    const seen = new Set()
    const watching = ({ args, query, __internalParams }) => (seen.add(__internalParams.transaction), query(args))
    const db = t.db.$extends({ query: { $allOperations: watching } })
    await db.post.create({ data: { id: 1, title: 'A' } })
    await db.post.updateWithRetry({ where: { id: 1 }, data: () => ({}) })
    await db.product.findMany({ orderBy: { name: 'asc' } })
    expect([...seen]).toEqual([undefined])
  })

  it('passes on Prisma.skip, null markers and field references', async () => {
    const { skip } = await import('@prisma/client/runtime/client')
    await t.db.post.create({ data: { id: 1, title: 'a', slug: skip, code: skip } })
    const where = { id: 1, title: { equals: t.db.post.fields.slug } }
    expect(await t.db.post.update({ where, data: { slug: skip, version: skip, blog: skip } })).toMatchObject({
      slug: 'a',
      version: 2,
    })
    expect(await t.db.product.count({ where: { name: { equals: t.Prisma.AnyNull } } })).toBe(0)
  })

  it('refuses a client that it cannot extend, or metadata for another database', async () => {
    expect(() => t.behaviors({})).toThrow(expect.objectContaining({ code: 'UNSUPPORTED_PRISMA' }))
    const { createExtensions } = await import('prisma-behaviors/runtime')
    const schema = { format: 1, provider: t.provider === 'mysql' ? 'sqlite' : 'mysql', models: {} }
    expect(() => t.prisma.$extends(createExtensions(schema).behaviors)).toThrow('were generated for')
    expect(() => createExtensions({ ...schema, format: 2 })).toThrow('newer prisma-behaviors')
  })
})
