import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { root } from '../../../support/fixture.js'
import { race, times } from '../../../support/outcomes.js'

eachDatabase('slugs', (t) => {
  const slugs = async (model = 'post') => (await t.prisma[model].findMany()).map(({ slug }) => slug)
  const create = (db, title = 'Novi Park') => db.post.create({ data: { title } })

  describe('200 creates of one title', () => {
    const processes = t.provider === 'sqlite' ? 1 : 4
    let racers
    const answers = () => Promise.all(racers.map(async (racer) => (await once(racer, 'message'))[0]))
    beforeAll(async () => {
      const args = [t.folder, t.adapter, t.url, String(200 / processes)]
      const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, 'test/support/tsconfig.json') }
      racers = times(processes, () =>
        fork(new URL('racer.ts', import.meta.url), args, { execArgv: ['--import', 'tsx'], env }),
      )
      await answers()
    })
    afterAll(() => Promise.all(racers.map((racer) => (racer.kill(), once(racer, 'exit')))))

    // A title for each: on MySQL, transactions that race for the slug of a row that was just deleted can deadlock.
    it.each([
      ['North', ['alone']],
      ['South', ['interactive']],
      ['East', ['batch']],
      ['West', ['alone', 'interactive', 'batch']],
    ])('all succeed: %s, %j', async (title, using) => {
      for (const racer of racers) racer.send({ title, using })
      expect((await answers()).flat()).toEqual([])
      const stored = await slugs()
      expect(new Set(stored).size).toBe(200)
      expect(new Set(stored.map((slug) => slug.replace(/-\d+$/, '')))).toEqual(new Set([title.toLowerCase()]))
    })
  })

  it('fails as a check followed by an insert, so the race is real', async () => {
    const { errors } = await race(8, async () =>
      t.prisma.post.create({ data: { title: '', slug: await t.db.post.generateUniqueSlug('Novi Park') } }),
    )
    expect(errors[0]).toMatchObject({ code: 'P2002' })
  })

  it('leaves no gaps among the racing creates of one process', async () => {
    expect((await race(30, () => create(t.db, 'A'))).errors).toEqual([])
    expect((await slugs()).sort()).toEqual(times(30, (number) => (number ? `a-${number}` : 'a')).sort())
  })

  it.runIf(t.provider === 'postgresql')('serves a race on an index that a migration has named otherwise', async () => {
    await t.run('ALTER INDEX posts_url_slug_key RENAME TO renamed; ALTER INDEX posts_code_key RENAME TO other')
    onTestFinished(() =>
      t.run('ALTER INDEX renamed RENAME TO posts_url_slug_key; ALTER INDEX other RENAME TO posts_code_key'),
    )
    expect(
      (await race(12, (index) => (index % 2 ? t.db.$transaction((tx) => create(tx)) : create(t.db)))).errors,
    ).toEqual([])
    const { errors } = await race(2, (index) => t.db.post.create({ data: { title: `Own ${index}`, code: 'same' } }))
    expect(errors).toMatchObject([{ code: 'P2002' }])
  })

  it('serves racing batches, trees and renames', async () => {
    const db = t.prisma.$extends(t.behaviors.configure({ sluggable: { onUpdate: 'regenerate' } }))
    const data = times(5, () => ({ title: 'Novi Park' }))
    await db.post.createMany({ data: times(6, (index) => ({ title: 'Old', code: `${index}` })) })
    const forms = [
      () => db.post.createMany({ data }),
      () => db.blog.create({ data: { posts: { create: data } } }),
      (index) => db.post.update({ where: { code: `${Math.floor(index / 3)}` }, data: data[0] }),
    ]
    expect((await race(18, (index) => forms[index % 3](index))).errors).toEqual([])
    expect((await slugs()).filter((slug) => slug.startsWith('novi-park'))).toHaveLength(66)
  })

  it('connects or creates the same rows from racing writers', async () => {
    const item = (index) => ({ where: { code: `${index}` }, create: { code: `${index}`, title: `Post ${index}` } })
    const write = (first) =>
      t.db.blog.create({ data: { posts: { connectOrCreate: times(5, (index) => item(first + index)) } } })
    expect((await race(8, write)).errors).toEqual([])
    expect(await t.prisma.post.count()).toBe(12)
  })

  describe('where a null scope lets the constraint pass', () => {
    const page = { title: 'Home' }
    const clients = () => times(t.provider === 'sqlite' ? 1 : 4, () => t.newClient({ pool: 4 }).$extends(t.sluggable))

    it.each([
      ['create', 16, (db) => db.page.create({ data: page })],
      ['createMany', 32, (db) => db.page.createMany({ data: [page, page] })],
      ['a move', 16, (db, id) => db.page.update({ where: { id }, data: { ...page, slug: '', blogId: null } })],
    ])('keeps the slugs of racing clients distinct: %s', async (_, count, write: any) => {
      const pages = { create: times(16, (index) => ({ id: -1 - index, title: '', slug: `${index}` })) }
      await t.prisma.blog.create({ data: { pages } })
      const dbs = clients()
      expect((await race(16, (index) => write(dbs[index % dbs.length], -1 - index))).errors).toEqual([])
      const made = (await slugs('page')).filter((slug) => slug.startsWith('home'))
      expect([made.length, new Set(made).size]).toEqual([count, count])
    })

    it('fails a racing transaction rather than let it repeat a slug', async () => {
      const { won, errors } = await race(8, () => t.db.$transaction((tx) => tx.page.create({ data: page })))
      expect(errors.filter(({ code }) => t.provider !== 'mysql' || code !== 'P2034')).toEqual([])
      expect(won.length).toBeGreaterThan(0)
      expect(new Set(await slugs('page')).size).toBe(won.length)
    })

    it.runIf(t.provider === 'mysql').each([1, 3])('sees past a snapshot, for %i new rows', async (count) => {
      await t.db.$transaction(async (tx) => {
        await tx.page.count()
        await t.db.page.createMany({ data: [page, page] })
        await tx.page.createMany({ data: times(count, () => page) })
      })
      expect(new Set(await slugs('page')).size).toBe(2 + count)
    })
  })

  it('makes distinct slugs side by side in one transaction', async () => {
    await t.db.$transaction((tx) => Promise.all(times(12, () => create(tx))))
    expect(await slugs()).toContain('novi-park-11')
  })

  describe.runIf(t.provider !== 'sqlite')('behind a snapshot', () => {
    const afterOthers = (count, work) =>
      t.db.$transaction(
        async (tx) => {
          await tx.post.count()
          await t.db.post.createMany({ data: times(count, () => ({ title: 'Novi Park' })) })
          return work(tx)
        },
        { isolationLevel: 'RepeatableRead' },
      )

    it('takes the next number after a few hidden slugs', async () => {
      expect(await afterOthers(3, create)).toMatchObject({ slug: 'novi-park-3' })
    })

    it.runIf(t.provider === 'mysql')(
      'only moves forward in the index after a clash, which rules out a deadlock',
      async () => {
        const seed = (numbers) =>
          t.prisma.post.createMany({ data: numbers.map((n) => ({ title: '', slug: n ? `a-${n}` : 'a' })) })
        await seed([0, 1, 2, 3, 4, 6, 7, 8, 9])
        const { slug } = await t.db.$transaction(async (tx) => {
          await tx.post.count()
          await seed([5])
          return create(tx, 'A')
        })
        expect(slug).toBe('a-50')
      },
    )

    it('gets past thousands of hidden slugs', async () => {
      await afterOthers(3000, create)
      expect(await t.prisma.post.count()).toBe(3001)
    })

    it('adds a suffix only to the row of a batch whose slug is hidden', async () => {
      await afterOthers(1, (tx) => tx.post.createMany({ data: ['A', 'Novi Park', 'B'].map((title) => ({ title })) }))
      expect((await slugs()).sort()).toEqual(['a', 'b', 'novi-park', 'novi-park-1'])
    })
  })
})
