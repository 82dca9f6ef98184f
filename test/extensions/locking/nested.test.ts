import { OptimisticLockError } from 'prisma-behaviors'
import { beforeEach, expect, it } from 'vitest'
import { eachDatabase } from '../../support/databases.js'
import { failure, times } from '../../support/outcomes.js'

const MODELS = ['shelf', 'folder', 'doc', 'note', 'cover', 'label']

eachDatabase('locking', (t) => {
  const snapshot = () => Promise.all(MODELS.map((model) => t.prisma[model].findMany({ orderBy: { id: 'asc' } })))
  const versions = async (model) =>
    (await t.prisma[model].findMany({ orderBy: { id: 'asc' } })).map((row) => row.version)
  const updateDoc = (data) => t.db.doc.update({ where: { id: 1, version: 1 }, data: { title: 'new', ...data } })

  beforeEach(() => {
    const doc = {
      id: 1,
      notes: { create: [{ id: 1 }, { id: 2 }] },
      cover: { create: { id: 1 } },
      labels: { create: { id: 1, name: 'a' } },
    }
    return t.prisma.shelf.create({ data: { id: 1, folders: { create: { id: 1, docs: { create: doc } } } } })
  })

  const nested = (version) => ({
    'to-many update': {
      notes: {
        update: [
          { where: { id: 2 }, data: { text: 'x' } },
          { where: { id: 1, version }, data: {} },
        ],
      },
    },
    'to-many upsert': { notes: { upsert: { where: { id: 1, version }, create: { id: 7 }, update: {} } } },
    'to-many delete': { notes: { create: { id: 7 }, delete: { id: 1, version } } },
    'many-to-many update': { labels: { update: { where: { name: 'a' }, data: { version } } } },
    'to-one update': { cover: { update: { color: 'red', version } } },
    'to-one update with where': { cover: { update: { where: { version }, data: {} } } },
    'to-one upsert': { cover: { upsert: { where: { version }, create: { id: 7 }, update: {} } } },
    'to-one delete': { cover: { delete: { version } } },
    'update of the parent': { folder: { update: { version } } },
    'upsert of the parent': { folder: { upsert: { create: { id: 7 }, update: { version } } } },
    'delete of the parent': { folder: { delete: { version } } },
    'update through a model without a version': {
      labels: { update: { where: { id: 1 }, data: {} } },
      folder: {
        update: {
          shelf: { update: { name: 'x', folders: { update: { where: { id: 1, version: version + 1 }, data: {} } } } },
        },
      },
    },
  })

  it.each(Object.keys(nested(0)))('undoes the whole tree for a stale %s, and writes a current one', async (name) => {
    const before = await snapshot()
    await expect(updateDoc(nested(5)[name])).rejects.toThrow(OptimisticLockError)
    expect(await snapshot()).toEqual(before)
    expect(await updateDoc(nested(1)[name])).toMatchObject({ title: 'new', version: 2 })
  })

  it('names the nested row in its error', async () => {
    const error = await failure(updateDoc(nested(5)['to-many update']))
    expect(error).toMatchObject({ model: 'Note', expectedVersion: 5, actualVersion: 1 })
    expect(error.where).toEqual({ id: 1, version: 5 })
  })

  it('bumps each written row of a deep tree once, and no other', async () => {
    const notes = { updateMany: { where: { id: 2 }, data: { text: 'x' } } }
    const docs = { update: { where: { id: 1, version: 1 }, data: { notes, cover: { update: { color: 'red' } } } } }
    await t.db.shelf.update({ where: { id: 1 }, data: { folders: { update: { where: { id: 1 }, data: { docs } } } } })
    expect(await Promise.all(MODELS.slice(1).map(versions))).toEqual([[2], [2], [1, 2], [2], [1]])
  })

  it('bumps a row whose foreign key changes from the other side, once', async () => {
    await t.prisma.note.create({ data: { id: 3 } })
    await updateDoc({
      notes: { set: [{ id: 2 }, { id: 3 }], update: { where: { id: 3, version: 1 }, data: { text: 'x' } } },
    })
    expect(await t.prisma.note.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
      { docId: null, version: 2 },
      { docId: 1, version: 1 },
      { docId: 1, version: 2, text: 'x' },
    ])
  })

  it('bumps once a row that one call disconnects and connects again', async () => {
    const both = [{ id: 1 }, { id: 2 }]
    await t.prisma.note.create({ data: { id: 3 } })
    await updateDoc({ notes: { disconnect: both, connect: [...both, { id: 3 }] } })
    expect(await t.prisma.note.findMany()).toMatchObject(times(3, () => ({ docId: 1, version: 2 })))
  })

  it.each([
    [1, ['x', 'x', 'x'], [2, 2, 2]],
    [2, ['', '', ''], [1, 1, 2]],
  ])('judges a row that it has connected by the version it had: updateMany at %i', async (version, texts, after) => {
    await t.prisma.note.create({ data: { id: 3 } })
    await updateDoc({ notes: { connect: { id: 3 }, updateMany: { where: { version }, data: { text: 'x' } } } })
    expect((await t.prisma.note.findMany({ orderBy: { id: 'asc' } })).map(({ text }) => text)).toEqual(texts)
    expect(await versions('note')).toEqual(after)
  })

  it('deletes, among many, a row that it has connected by the version it had', async () => {
    await t.prisma.note.createMany({ data: [{ id: 3 }, { id: 4, version: 2 }] })
    await updateDoc({ notes: { connect: [{ id: 3 }, { id: 4 }], deleteMany: { version: 1 } } })
    expect(await t.prisma.note.findMany()).toMatchObject([{ id: 4, version: 3 }])
  })

  it('checks the version of a row that is connected already', async () => {
    await expect(updateDoc({ notes: { connect: { id: 1, version: 5 } } })).rejects.toThrow(OptimisticLockError)
  })

  it('connects and creates many rows in a few statements', async () => {
    const rows = times(50, (index) => ({ id: 100 + index }))
    await t.prisma.note.createMany({ data: rows })
    expect((await t.statements(() => updateDoc({ notes: { connect: rows } }))).length).toBeLessThan(12)
    expect((await t.statements(() => t.db.order.create({ data: { lines: { create: rows } } }))).length).toBeLessThan(12)
    expect(await t.prisma.note.count({ where: { docId: 1, version: 2 } })).toBe(50)
  })

  it('refuses a tree deeper than the limit before it writes', async () => {
    let data: object = { color: 'deep' }
    for (let level = 0; level < 40; level++) data = { doc: { update: { cover: { update: data } } } }
    expect(await failure(t.db.cover.update({ where: { id: 1 }, data }))).toMatchObject({ code: 'LIMIT_EXCEEDED' })
    expect(await versions('doc')).toEqual([1])
  })
})
