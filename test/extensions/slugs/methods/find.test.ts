import { withLocale } from 'prisma-behaviors'
import { expect, it } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { failure } from '../../../support/outcomes.js'

eachDatabase('slugs', (t) => {
  it('finds by slug, with a selection, by another slug field, and in a batch', async () => {
    await t.db.blog.create({ data: { name: 'B', posts: { create: { id: 1, title: 'A' } } } })
    await t.db.person.create({ data: { firstName: 'Ada', lastName: 'L' } })
    expect(await t.db.post.findBySlug('a', { include: { blog: true } })).toMatchObject({ id: 1, blog: { slug: 'b' } })
    expect(await t.db.person.findBySlug('ada', { field: 'handle', select: { slug: true } })).toEqual({ slug: 'ada-l' })
    const [, found] = await t.db.$transaction([
      t.db.post.create({ data: { id: 2, title: 'C' } }),
      t.db.post.findBySlug('c'),
    ])
    expect(found).toMatchObject({ id: 2 })
  })

  it('finds nothing for rubbish, and refuses what is not text', async () => {
    await t.prisma.post.create({ data: { title: 'No slug yet' } })
    for (const slug of ['', '%', "a'\0"]) expect(await t.db.post.findBySlug(slug)).toBeNull()
    for (const slug of [undefined, { not: 'x' }])
      expect(await failure(t.db.post.findBySlug(slug))).toMatchObject({ code: 'INVALID_ARGUMENT' })
  })

  it('needs the scope where a slug is in several', async () => {
    for (const id of [1, 2]) await t.db.blog.create({ data: { id, pages: { create: { title: 'Home' } } } })
    expect(await t.db.page.findBySlug('home', { where: { blogId: 2 } })).toMatchObject({ blogId: 2 })
    expect(await failure(t.db.page.findBySlug('home'))).toMatchObject({ code: 'SLUG_AMBIGUOUS' })
  })

  it("makes a slug per locale by that language's rules, and finds it along the reader's chain", async () => {
    const first = await t.db
      .$allLocales()
      .article.create({ data: { id: 1, title: { en: 'Table', fr: 'Table', de: 'Süß', tr: 'Süt' } } })
    expect(first.slug).toEqual({ en: 'table', fr: 'table', de: 'suess', tr: 'sut' })
    await t.db.article.create({ data: { id: 2, title: { en: 'Board', de: 'Table' } } })

    const find = (locale, slug, options = {}) =>
      t.db.$locale(locale, options).article.findBySlug(slug, { field: 'slug', select: { id: true } })
    expect([await find('de-AT', 'table'), await find('es', 'table'), await find('fr', 'board')]).toEqual([
      { id: 2 },
      { id: 1 },
      { id: 2 },
    ])
    expect([await find('en', 'suess'), await find('fr', 'board', { fallback: false })]).toEqual([null, null])
    expect(await withLocale('de', () => t.db.articleTranslation.findBySlug('table'))).toMatchObject({ articleId: 2 })
    expect(await t.db.articleTranslation.findBySlug('table', { where: { locale: 'fr' } })).toMatchObject({
      locale: 'fr',
    })
  })

  it('leads an old slug of a locale to its new one', async () => {
    const { article } = t.db.$locale('de')
    await article.create({ data: { id: 1, body: 'Der Titel folgt' } })
    expect(await t.prisma.articleTranslation.findFirst()).toMatchObject({ slug: null })
    for (const title of ['Alt', 'Neu']) await article.update({ where: { id: 1 }, data: { title } })
    expect(await article.resolveSlug('alt', { field: 'slug', select: { title: true } })).toEqual({
      record: { title: 'Neu' },
      slug: 'neu',
      moved: true,
    })
    expect(await t.db.article.resolveSlug('alt', { field: 'slug' })).toBeNull()
  })
})
