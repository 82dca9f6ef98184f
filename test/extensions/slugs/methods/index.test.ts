import { expect, it } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { failure } from '../../../support/outcomes.js'

eachDatabase('slugs', (t) => {
  it("makes a slug by the model's rules without the database", () => {
    const { post, person, personSlug } = t.db
    expect([post.generateSlug('A b'), post.generateSlug('A b', { separator: '_' }), post.generateSlug('🎉')]).toEqual([
      'a-b',
      'a_b',
      'post',
    ])
    expect(person.generateSlug('Maximiliane', { field: 'handle' })).toBe('maximili')
    expect([person.getSlugField(), person.getSlug({ slug: 'a' }), person.getSlug({ handle: 'b' }, 'handle')]).toEqual([
      'slug',
      'a',
      'b',
    ])
    expect(() => post.getSlug({}, 'title')).toThrow('a slug field (slug), not "title"')
    expect(personSlug.findBySlug).toBeUndefined()
  })

  it('suggests a free slug, leaving out a row, within a scope', async () => {
    await t.db.blog.create({
      data: { id: 1, posts: { create: { id: 1, title: 'A' } }, pages: { create: { id: 1, title: 'A' } } },
    })
    const { post, page } = t.db
    expect(await post.generateUniqueSlug('a')).toBe('a-1')
    expect(await post.generateUniqueSlug('new')).toBe('new-1')
    for (const exclude of [1, { slug: 'a' }]) expect(await post.generateUniqueSlug('a', { exclude })).toBe('a')
    expect(await page.generateUniqueSlug('a', { scope: { blogId: 1 } })).toBe('a-1')
    expect(await page.generateUniqueSlug('a', { scope: { blogId: 2 } })).toBe('a')
    expect(await page.generateUniqueSlug('a', { exclude: { id: 1 } })).toBe('a')
    expect(await failure(page.generateUniqueSlug('a'))).toMatchObject({ code: 'INVALID_ARGUMENT' })
  })

  it('regenerates and saves a slug', async () => {
    await t.db.post.create({ data: { id: 1, title: 'Title', slug: 'old' } })
    expect(await t.db.post.regenerateSlug({ where: { id: 1 } })).toBe('title')
    expect(await t.prisma.post.findFirst()).toMatchObject({ slug: 'title', version: 2 })
  })
})
