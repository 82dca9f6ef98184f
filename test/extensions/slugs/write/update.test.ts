import { OptimisticLockError } from 'prisma-behaviors'
import { beforeEach, describe, expect, it } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { failure, times } from '../../../support/outcomes.js'

eachDatabase('slugs', (t) => {
  const stored = async (model) => (await t.prisma[model].findMany({ orderBy: { id: 'asc' } })).map((row) => row.slug)
  const regenerating = () => t.prisma.$extends(t.behaviors.configure({ sluggable: { onUpdate: 'regenerate' } }))
  const post = (id, title, rest = {}) => t.db.post.create({ data: { id, title, ...rest } })

  it('keeps a slug by default, at no extra statement', async () => {
    await post(1, 'Old')
    const update = (db, version) =>
      t.statements(() => db.post.update({ where: { id: 1, version }, data: { title: 'New' } }))
    expect(await update(t.db, 1)).toHaveLength((await update(t.prisma.$extends(t.optimisticLock), 2)).length)
    expect(await stored('post')).toEqual(['old'])
  })

  it('makes a new slug on request, and fills an empty one on any update', async () => {
    await post(1, 'Old')
    const update = (id, data) => t.db.post.update({ where: { id }, data })
    expect(await update(1, { title: { set: 'New' }, slug: { set: '' } })).toMatchObject({ slug: 'new-1', version: 2 })
    await t.prisma.post.create({ data: { id: 2, title: 'Legacy' } })
    expect(await update(2, { hidden: true })).toMatchObject({ slug: 'legacy', version: 2 })
    await t.prisma.post.create({ data: { id: 3, title: 'Legacy' } })
    expect(await t.db.post.updateMany({ data: { hidden: false } })).toEqual({ count: 3 })
    expect(await stored('post')).toEqual(['new-1', 'legacy', 'legacy-1'])
  })

  it('regenerates from all sources when one really changes', async () => {
    const { id } = await t.db.person.create({ data: { firstName: 'Ada', lastName: 'Byron' } })
    const update = async (data) => (await t.db.person.update({ where: { id }, data })).slug
    expect(await update({ lastName: 'Lovelace' })).toBe('ada-lovelace')
    expect(await update({ lastName: { set: null } })).toBe('ada')
    expect(await update({ firstName: 'Augusta', slug: 'countess' })).toBe('countess')
    expect(await update({ firstName: 'Augusta' })).toBe('countess')
    expect(await t.prisma.person.findFirst()).toMatchObject({ handle: 'ada' })
  })

  it('does not move a suffixed slug that still fits its title', async () => {
    const db = regenerating()
    await db.post.createMany({ data: times(60, (index) => ({ id: index + 1, title: 'Same' })) })
    await t.prisma.post.delete({ where: { id: 3 } })
    expect(await db.post.update({ where: { id: 41 }, data: { title: 'Same!' } })).toMatchObject({ slug: 'same-40' })
    expect(await db.post.regenerateSlug({ where: { id: 41 } })).toBe('same-40')
    await post(99, 'Rick 1900')
    expect(await db.post.update({ where: { id: 99 }, data: { title: 'Rick' } })).toMatchObject({ slug: 'rick' })
  })

  it('gives each row of an updateMany its own slug, nested too', async () => {
    const db = regenerating()
    await db.blog.create({ data: { id: 1, posts: { create: ['A', 'Same', 'C'].map((title) => ({ title })) } } })
    expect(await db.post.updateMany({ data: { title: 'Same' } })).toEqual({ count: 3 })
    expect(await stored('post')).toEqual(['same-1', 'same', 'same-2'])
    await db.blog.update({
      where: { id: 1 },
      data: { posts: { updateMany: { where: { slug: { not: 'same' } }, data: { title: 'X' } } } },
    })
    expect(await stored('post')).toEqual(['x', 'same', 'x-1'])
    if (t.provider === 'mysql') return
    const rows = await db.post.updateManyAndReturn({
      where: { title: 'X' },
      data: { title: 'Y' },
      select: { slug: true, version: true },
    })
    expect(rows).toEqual([
      { slug: 'y', version: 4 },
      { slug: 'y-1', version: 4 },
    ])
  })

  it('leaves rows their own numbers when one call asks anew for several titles', async () => {
    await t.db.post.createMany({ data: times(24, (index) => ({ id: index + 1, title: index % 2 ? 'Fox' : 'Hen' })) })
    const before = await stored('post')
    await t.db.post.updateMany({ where: { id: { in: [7, 8] } }, data: { slug: '' } })
    expect(await stored('post')).toEqual(before)
  })

  it('regenerates in upserts and nested updates, and not for a stale write', async () => {
    const db = regenerating()
    await t.db.blog.create({ data: { name: 'Blog', posts: { create: { id: 1, title: 'A' } } } })
    expect(await db.post.upsert({ where: { slug: 'a' }, create: { title: '' }, update: { title: 'B' } })).toMatchObject(
      { slug: 'b' },
    )
    expect(
      await db.post.update({ where: { id: 1 }, data: { blog: { update: { name: 'News' } } } }).blog(),
    ).toMatchObject({ slug: 'news' })
    await expect(db.post.update({ where: { id: 1, version: 1 }, data: { title: 'C' } })).rejects.toThrow(
      OptimisticLockError,
    )
    expect(await failure(db.post.update({ where: { id: 9 }, data: { title: 'C' } }))).toMatchObject({ code: 'P2025' })
    expect(await stored('post')).toEqual(['b'])
  })

  it.each([
    [
      'its foreign key',
      (db) => db.page.update({ where: { blogId_slug: { blogId: 2, slug: 'home' } }, data: { blogId: 1 } }),
    ],
    ['a connect', (db) => db.page.update({ where: { id: 2 }, data: { blog: { connect: { key: 'one' } } } })],
    ['updateMany', (db) => db.page.updateMany({ data: { blogId: 1 } })],
    [
      'the new parent',
      (db) => db.blog.update({ where: { id: 1 }, data: { pages: { connect: [{ id: 2 }, { id: 3 }] } } }),
    ],
  ])('gives a suffix to a row that moves by %s to a scope where its slug is taken', async (_, move: any) => {
    await t.db.blog.create({ data: { id: 1, key: 'one', pages: { create: { id: 1, title: 'Home' } } } })
    await t.db.blog.create({
      data: {
        id: 2,
        pages: {
          create: [
            { id: 2, title: 'Home' },
            { id: 3, title: 'Home', slug: 'custom' },
          ],
        },
      },
    })
    await move(t.db)
    expect(await stored('page')).toEqual(['home', 'home-1', 'custom'])
  })

  it('regenerates a slug that is the primary key', async () => {
    await t.db.term.createMany({ data: [{ name: 'Cat' }, { name: 'Dog' }] })
    expect(await t.db.term.update({ where: { slug: 'dog' }, data: { name: 'Cat' } })).toEqual({
      slug: 'cat-1',
      name: 'Cat',
    })
    expect(await t.db.term.create({ data: { name: 'Cat' } })).toMatchObject({ slug: 'cat-2' })
  })

  describe("a slug in another row's key", () => {
    const where = { siteSlug_path: { siteSlug: 'old', path: 'home' } }
    beforeEach(() => t.db.site.create({ data: { name: 'Old', routes: { create: { path: 'home' } } } }))

    it.each([
      ['update', { update: { name: 'New' } }],
      ['upsert', { upsert: { update: { name: 'New' }, create: { name: 'Unused' } } }],
    ])('is regenerated through that row by a nested %s', async (_, site) => {
      expect(await t.db.route.update({ where, data: { hits: 1, site }, include: { site: true } })).toEqual({
        siteSlug: 'new',
        path: 'home',
        hits: 1,
        site: { slug: 'new', name: 'New' },
      })
    })

    it('is refused, with nothing written, where a tree comes back to change the key of a row above', async () => {
      const routes = { update: { where, data: { hits: 1, site: { update: { name: 'New' } } } } }
      expect(await failure(t.db.site.update({ where: { slug: 'old' }, data: { routes } }))).toMatchObject({
        code: 'UNSUPPORTED_CALL',
        params: { model: 'Site', field: 'slug' },
      })
      expect(await t.prisma.route.findMany()).toEqual([{ siteSlug: 'old', path: 'home', hits: 0 }])
    })
  })

  it("follows a translatable source's default locale, in JSON and in a table", async () => {
    for (const [model, source, field] of [
      ['product', 'name', 'slug'],
      ['article', 'title', 'permalink'],
    ]) {
      const where = { id: 1 }
      const slugAfter = async (call) => (await call)[field]
      expect(
        await slugAfter(t.db.$locale('de')[model].create({ data: { id: 1, [source]: { de: 'Stuhl', en: 'Chair' } } })),
      ).toBe('chair')
      expect(await slugAfter(t.db.$locale('de')[model].update({ where, data: { [source]: 'Sessel' } }))).toBe('chair')
      expect(await slugAfter(t.db[model].setTranslations({ where, data: { [source]: { en: 'Seat' } } }))).toBe('seat')
      expect(await slugAfter(t.db.$locale('fr')[model].create({ data: { id: 2, [source]: 'Chaise' } }))).toBe('chaise')
      expect(await slugAfter(t.db.$locale('de')[model].update({ where: { id: 2 }, data: { [source]: 'Stuhl' } }))).toBe(
        'chaise',
      )
      await t.db[model].updateMany({ data: { [source]: 'Stool' } })
      expect((await t.prisma[model].findMany({ orderBy: { id: 'asc' } })).map((row) => row[field])).toEqual([
        'stool',
        'stool-1',
      ])
    }
    const translations = { create: { locale: 'en', title: 'Nested' } }
    expect(await t.db.article.create({ data: { id: 3, translations } })).toMatchObject({
      permalink: 'nested',
      slug: 'nested',
    })
  })
})
