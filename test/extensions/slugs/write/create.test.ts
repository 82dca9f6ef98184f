import { expect, it } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { deepFreeze, failure, times } from '../../../support/outcomes.js'

eachDatabase('slugs', (t) => {
  const stored = async (model = 'post', field = 'slug') =>
    (await t.prisma[model].findMany({ orderBy: { id: 'asc' } })).map((row) => row[field])
  async function slugsFor(titles, db = t.db) {
    const slugs = []
    for (const title of titles) slugs.push((await db.post.create({ data: { title } })).slug)
    return slugs
  }
  const configured = (options) => t.prisma.$extends(t.sluggable.configure(options))

  it('numbers equal titles in sequence, past a title that ends in a number', async () => {
    await slugsFor(['My Post 32', 'My Post 777'])
    const expected = times(101, (number) => (number ? `my-post-${number}` : 'my-post')).filter(
      (slug) => slug !== 'my-post-32',
    )
    expect(await slugsFor(times(100, () => 'My Post'))).toEqual(expected)
  })

  it.each([
    [['Rick 1900', 'Rick 1900', 'Rick'], {}, ['rick-1900', 'rick-1900-1', 'rick']],
    [['abcdefghij', 'abcdefghij', 'abcdefghij'], { maxLength: 8 }, ['abcdefgh', 'abcdef-1', 'abcdef-2']],
    [['ab cd ef', 'ab cd ef'], { maxLength: 8 }, ['ab-cd-ef', 'ab-cd-1']],
    [['🎉', '?!', 'Party 🎉'], {}, ['post', 'post-1', 'party']],
    [['🎉'], { fallback: 'No Title' }, ['no-title']],
    [['New', 'new', 'admin'], {}, ['new-1', 'new-2', 'admin-1']],
    [['A b', 'A b'], { separator: '_', suffixSeparator: '--' }, ['a_b', 'a_b--1']],
    [['Привет мир', 'Привет мир'], { unicode: true }, ['привет-мир', 'привет-мир-1']],
    [['Özgür'], { locale: 'tr' }, ['ozgur']],
    [['abc'], { transliterator: (text) => [...text].reverse().join('') }, ['cba']],
  ])('makes of %j with %j: %j', async (titles, options, slugs) => {
    expect(await slugsFor(titles, configured(options))).toEqual(slugs)
  })

  it("keeps within the column's length, and says when no suffix fits", async () => {
    const handles = await t.db.$transaction(times(2, () => t.db.person.create({ data: { firstName: 'Maximiliane' } })))
    expect(handles).toMatchObject([{ handle: 'maximili' }, { handle: 'maximi-1' }])
    const db = configured({ maxLength: 3 })
    expect(
      (
        await slugsFor(
          times(10, () => 'abc'),
          db,
        )
      ).at(-1),
    ).toBe('a-9')
    expect(await failure(slugsFor(['abc'], db))).toMatchObject({
      code: 'SLUG_UNAVAILABLE',
      params: { model: 'Post', field: 'slug' },
    })
  })

  it('stores a supplied slug as given, and makes one for an empty one', async () => {
    const create = (slug) => t.db.post.create({ data: { title: 'Title', slug } })
    expect([await create('As Given!'), await create('new'), await create('')]).toMatchObject([
      { slug: 'As Given!' },
      { slug: 'new' },
      { slug: 'title' },
    ])
    expect(await failure(create('title'))).toMatchObject({ code: 'P2002' })
    expect(
      await failure(t.db.post.createMany({ data: [{ title: 'Other' }, { title: '', slug: 'title' }] })),
    ).toMatchObject({ code: 'P2002' })
    expect(await t.prisma.post.count()).toBe(3)
  })

  it('does not retry a clash on another unique column', async () => {
    await t.db.post.create({ data: { title: 'One', code: 'x' } })
    let error
    const statements = await t.statements(
      async () => (error = await failure(t.db.post.create({ data: { title: 'Two', code: 'x' } }))),
    )
    expect(error.code).toBe('P2002')
    expect(statements.filter((sql) => sql.startsWith('INSERT')).length).toBeLessThanOrEqual(1)
  })

  it('gives the rows of a createMany distinct slugs, around supplied and stored ones', async () => {
    await slugsFor(['A'])
    const data = deepFreeze([
      { title: 'A' },
      { title: 'A' },
      { title: 'B', slug: 'a-2' },
      { title: 'A 1' },
      { title: 'C' },
    ])
    expect(await t.db.post.createMany({ data })).toEqual({ count: 5 })
    expect((await stored()).sort()).toEqual(['a', 'a-1', 'a-1-1', 'a-2', 'a-3', 'c'])
    expect(await t.db.post.createMany({ data: { title: 'C' } })).toEqual({ count: 1 })
    expect(await t.db.post.createMany({ data: [] })).toEqual({ count: 0 })
    if (t.provider === 'mysql') return
    expect(
      await t.db.post.createManyAndReturn({ data: [{ title: 'C' }, { title: 'D' }], select: { slug: true } }),
    ).toEqual([{ slug: 'c-2' }, { slug: 'd' }])
  })

  it('makes more slugs in one createMany than the database takes parameters', async () => {
    const data = times(24_000, (index) => ({ title: index % 2 ? 'Alike' : `Own ${index}`, code: `${index}` }))
    expect(await t.db.post.createMany({ data })).toEqual({ count: 24_000 })
    expect(await t.prisma.post.findUnique({ where: { code: '23999' } })).toMatchObject({ slug: 'alike-11999' })
  })

  it.runIf(t.provider !== 'sqlite')('skips only real duplicates under skipDuplicates', async () => {
    await t.db.post.create({ data: { title: 'A', code: 'x' } })
    const data = [{ title: 'A', code: 'x' }, { title: 'A' }, { title: 'A' }]
    expect(await t.db.post.createMany({ data, skipDuplicates: true })).toEqual({ count: 2 })
    expect(await t.db.post.createMany({ data: [...data, { title: '', slug: 'a' }], skipDuplicates: true })).toEqual({
      count: 2,
    })
    expect(await stored()).toEqual(['a', 'a-1', 'a-2', 'a-3', 'a-4'])
  })

  it('makes slugs in every nested form', async () => {
    const post = { title: 'A' }
    const posts = {
      create: [post, post],
      createMany: { data: [post, post] },
      connectOrCreate: { where: { code: 'x' }, create: post },
    }
    const blog = await t.db.blog.create({ data: { name: 'B', posts }, include: { posts: { orderBy: { id: 'asc' } } } })
    expect(blog.posts.map(({ slug }) => slug)).toEqual(['a', 'a-1', 'a-2', 'a-3', 'a-4'])
    await t.db.blog.update({
      where: { slug: 'b' },
      data: { posts: { upsert: { where: { code: 'x' }, create: post, update: {} } } },
    })
    await t.db.post.upsert({ where: { code: 'x' }, create: { ...post, blog: { create: { name: 'B' } } }, update: {} })
    await t.db.post.update({
      where: { slug: 'a' },
      data: { blog: { connectOrCreate: { where: { key: 'k' }, create: { name: 'B' } } } },
    })
    expect([(await stored()).slice(5), await stored('blog')]).toEqual([
      ['a-5', 'a-6'],
      ['b', 'b-1', 'b-2'],
    ])
  })

  it('keeps slugs unique within a scope, however it is given', async () => {
    const title = 'Home'
    await t.db.blog.create({ data: { id: 1, key: 'one', pages: { create: [{ title }, { title }] } } })
    await t.db.blog.create({ data: { id: 2, pages: { createMany: { data: [{ title }] } } } })
    for (const data of [
      { blogId: 1 },
      { blog: { connect: { id: 1 } } },
      { blog: { connect: { key: 'one' } } },
      { blog: { create: { id: 3 } } },
      {},
      {},
    ]) {
      const page = await t.db.page.create({ data: { title, ...data } })
      expect(page).toEqual(await t.prisma.page.findUnique({ where: { id: page.id } }))
    }
    await t.db.page.createMany({ data: [1, 2, 3, null].map((blogId) => ({ title, blogId })) })
    expect((await stored('page')).join(' ').replaceAll('home', 'h')).toBe('h h-1 h h-2 h-3 h-4 h h h-1 h-5 h-1 h-1 h-2')
  })

  it('takes source values from defaults and from the database', async () => {
    const day = '2024-05-06T07:08:09Z'
    const ticket = await t.db.ticket.create({ data: { day } })
    expect(ticket).toMatchObject({ slug: `${ticket.id}-no-subject`, anchor: '2024_05_06_no_subject' })
    await t.db.ticket.createMany({ data: [{ day }, { subject: 'Help' }] })
    const tickets = await t.prisma.ticket.findMany({ orderBy: { id: 'asc' } })
    expect(tickets.slice(1)).toMatchObject([
      { slug: `${tickets[1].id}-no-subject`, anchor: ticket.anchor },
      { slug: `${tickets[2].id}-help` },
    ])
  })

  it("follows the database's collation", async () => {
    await t.prisma.post.createMany({ data: ['HELLO', 'straße'].map((slug) => ({ title: '', slug })) })
    const suffix = t.provider === 'mysql' ? '-1' : ''
    expect(await t.db.$transaction((tx) => slugsFor(['Hello', 'Strasse'], tx))).toEqual([
      `hello${suffix}`,
      `strasse${suffix}`,
    ])
    await configured({ lowercase: false, unicode: true }).post.createMany({
      data: ['Maße', 'masse'].map((title) => ({ title })),
    })
    expect((await stored()).slice(-2)).toEqual(['Maße', `masse${suffix}`])
  })

  it('makes a slug of a 10 MB title', async () => {
    const title = 'word '.repeat(2_000_000)
    // There the title's own column holds 191 characters, as does the slug's.
    if (t.provider === 'mysql') expect(t.db.post.generateSlug(title)).toHaveLength(189)
    else expect((await slugsFor([title, title])).map((slug) => slug.length)).toEqual([254, 251])
  })

  it('sends for a new title what a plain create sends, and for the 10,000th duplicate few more', async () => {
    const db = configured({})
    const count = async (client, data) => (await t.statements(() => client.post.create({ data }))).length
    const plain = await count(t.prisma, { title: '', slug: 'plain' })
    expect(await count(db, { title: 'Same' })).toBe(plain)
    const first = await count(db, { title: 'Same' })
    await t.db.post.createMany({ data: times(9998, () => ({ title: 'Same' })) })
    expect(await count(db, { title: 'Same', code: 'last' })).toBeLessThanOrEqual(first + 3)
    expect(await t.prisma.post.findUnique({ where: { code: 'last' } })).toMatchObject({ slug: 'same-10000' })
  })

  it('looks up first for a title that it has just seen, and for a while after an unforeseen duplicate', async () => {
    const db = configured({})
    const looksFirst = async (title) => (await t.statements(() => slugsFor([title], db)))[0].startsWith('SELECT')
    expect([await looksFirst('A'), await looksFirst('A'), await looksFirst('B')]).toEqual([false, true, false])
    await slugsFor(['C'])
    await slugsFor(['C'], db)
    expect(await looksFirst('D')).toBe(true)
    await slugsFor(
      times(40, (index) => `Own ${index}`),
      db,
    )
    expect(await looksFirst('E')).toBe(false)
  })

  it("keeps a clash that it recovers from out of Prisma's error log", async () => {
    const prisma = t.newClient({ log: [{ level: 'error', emit: 'event' }] })
    const logged = []
    prisma.$on('error', (event) => logged.push(event.target))
    const db = prisma.$extends(t.sluggable)
    await slugsFor(['A'])
    await slugsFor(['A'], db)
    await failure(db.post.create({ data: { title: '', slug: 'a' } }))
    expect(logged).toEqual(['post.create'])
  })

  it.each([
    [{ maxLenght: 5 }],
    [{ maxLength: '5' }],
    [{ onUpdate: 'always' }],
    [{ separator: '/' }],
    [{ fallback: '!' }],
    [{ reserved: [1] }],
  ])('refuses the options %j', (options) =>
    expect(() => t.sluggable.configure(options)).toThrow(Object.keys(options)[0]),
  )
})
