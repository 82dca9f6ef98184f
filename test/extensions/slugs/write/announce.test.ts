import { once } from 'node:events'
import { beforeEach, expect, it } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { failure } from '../../../support/outcomes.js'

eachDatabase('slugs', (t) => {
  let events, db
  const slugs = () => events.map((event) => event.slug)
  const create = (client, title, rest = {}) => client.post.create({ data: { title, ...rest } })
  beforeEach(() => {
    events = []
    db = t.prisma.$extends(t.behaviors.configure({ sluggable: { onEvent: (event) => events.push(event) } }))
  })

  it('announces made and remade slugs with their rows, and no supplied ones', async () => {
    await db.post.create({ data: { id: 1, title: 'One!' }, select: { id: true } })
    await create(db, 'Two', { id: 2, slug: 'given' })
    await db.post.update({ where: { id: 1 }, data: { title: 'Uno', slug: '' } })
    await db.post.regenerateSlug({ where: { id: 1 } })
    const common = { model: 'Post', field: 'slug', sourceFields: ['title'] }
    expect(events).toEqual([
      {
        type: 'sluggable.slug-generated',
        ...common,
        slug: 'one',
        sourceText: 'One!',
        entity: expect.objectContaining({ id: 1, slug: 'one' }),
      },
      {
        type: 'sluggable.slug-regenerated',
        ...common,
        oldSlug: 'one',
        newSlug: 'uno',
        entity: expect.objectContaining({ slug: 'uno', version: 2 }),
      },
    ])
  })

  it('announces each row of a createMany and of a tree once', async () => {
    await create(t.db, 'A')
    await db.blog.create({ data: { name: 'B', posts: { createMany: { data: [{ title: 'A' }, { title: 'A' }] } } } })
    expect(events.map(({ entity }) => entity.slug).sort()).toEqual(['a-1', 'a-2', 'b'])
  })

  it('waits for the commit, and is silent about what is rolled back', async () => {
    const undone = async (tx) => {
      await create(tx, 'Undone')
      throw new Error('undo')
    }
    await db.$transaction(async (tx) => {
      await create(tx, 'Outer')
      await failure(tx.$transaction(undone))
      await tx.$transaction((inner) => create(inner, 'Inner'))
      expect(events).toEqual([])
    })
    await failure(db.$transaction(undone))
    await failure(db.$transaction([create(db, 'Undone'), db.post.delete({ where: { slug: 'none' } })]))
    await db.$transaction([create(db, 'Batch')])
    expect(slugs()).toEqual(['outer', 'inner', 'batch'])
  })

  it('agrees with the database when the caller swallows an error that aborts a PostgreSQL transaction', async () => {
    await db.$transaction(async (tx) => {
      await create(tx, 'One')
      await failure(tx.$executeRaw`SELECT nonsense FROM nowhere`)
    })
    expect(slugs()).toEqual((await t.prisma.post.findMany()).map(({ slug }) => slug))
  })

  it('lets a listener use the client, and does not fail the write if it throws', async () => {
    const seen = []
    const onEvent = async ({ entity }) => {
      throw new Error(`saw ${await listening.post.count({ where: { id: entity.id } })}`)
    }
    const warned = once(process, 'warning')
    const listening = t.prisma.$extends(t.sluggable.configure({ onEvent }))
    await create(listening, 'One')
    expect((await warned)[0].message).toBe('A listener for sluggable.slug-generated failed: saw 1')
    await create(
      t.prisma.$extends(t.behaviors.configure({ onEvent, onEventError: (error) => seen.push(error.message) })),
      'Two',
    )
    await expect.poll(() => seen).toEqual(['saw 1'])
  })
})
