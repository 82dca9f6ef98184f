import { setTimeout } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { race } from '../../../support/outcomes.js'

eachDatabase('slugs', (t) => {
  const create = (firstName) => t.db.person.create({ data: { firstName } })
  const update = ({ id }, data) => t.db.person.update({ where: { id }, data })
  const history = async () => (await t.prisma.personSlug.findMany()).map(({ slug }) => slug).sort()

  it('keeps an old slug for its row, which can go back to it', async () => {
    const a = await create('foo')
    await update(a, { firstName: 'bar' })
    expect(await create('foo')).toMatchObject({ slug: 'foo-1' })
    expect(await t.db.person.resolveSlug('foo', { select: { id: true } })).toEqual({
      record: { id: a.id },
      slug: 'bar',
      moved: true,
    })
    expect(await t.db.person.findBySlug('foo')).toBeNull()

    expect(await update(a, { firstName: 'foo' })).toMatchObject({ slug: 'foo' })
    expect(await history()).toEqual(['bar'])
    expect(await t.db.person.resolveSlug('foo')).toMatchObject({ record: { id: a.id }, slug: 'foo', moved: false })
    expect(await t.db.person.resolveSlug('never')).toBeNull()
  })

  it('records a supplied slug, and leads an old slug to the last row that had it', async () => {
    const [a, b] = [await create('a'), await create('b')]
    await update(a, { slug: 'custom' })
    await update(b, { slug: 'a' })
    expect(await t.db.person.resolveSlug('a')).toMatchObject({ record: { id: b.id }, moved: false })
    await update(b, { slug: '' })
    expect(await t.db.person.resolveSlug('a')).toMatchObject({ record: { id: b.id }, slug: 'b', moved: true })
    expect(await history()).toEqual(['a'])
  })

  it('keeps old slugs within their scope', async () => {
    for (const id of [1, 2]) await t.db.blog.create({ data: { id, wikis: { create: { id, title: 'Start' } } } })
    await t.db.wiki.updateMany({ data: { title: 'Next' } })
    expect(await t.db.wiki.resolveSlug('start', { where: { blogId: 2 } })).toMatchObject({
      record: { id: 2 },
      slug: 'next',
    })
    await t.db.blog.create({ data: { id: 3 } })
    await t.db.wiki.createMany({
      data: [
        { id: 3, title: 'Start', blogId: 1 },
        { id: 4, title: 'Start', blogId: 3 },
      ],
    })
    expect(await t.prisma.wiki.findMany({ where: { id: { gt: 2 } }, orderBy: { id: 'asc' } })).toMatchObject([
      { slug: 'start-1' },
      { slug: 'start' },
    ])
  })

  it.runIf(t.provider !== 'sqlite').each(['create', 'update'])(
    'does not let a %s take a slug that came and went since its look-up',
    async (action) => {
      const other = await create('other')
      let rival
      const { id } = await t.db.$transaction(async (tx) => {
        const first = await tx.person.create({ data: { firstName: 'foo', handle: 'first' } })
        // It finds the slug free, and its write then waits for this transaction.
        rival = (action === 'create' ? create('foo') : update(other, { firstName: 'foo' })).then((row) => row)
        await setTimeout(500)
        return tx.person.update({ where: { id: first.id }, data: { firstName: 'bar' } })
      })
      expect(await rival).toMatchObject({ slug: 'foo-1' })
      expect(await t.db.person.resolveSlug('foo')).toMatchObject({ record: { id }, moved: true })
    },
  )

  it('loses no slug when renames race', async () => {
    const person = await create('first')
    const { errors } = await race(8, (index) =>
      t.db.$transaction((tx) => tx.person.update({ where: { id: person.id }, data: { firstName: `n${index}` } })),
    )
    expect(errors).toEqual([])
    expect(await history()).toHaveLength(8)
  })
})
