import { OptimisticLockError } from 'prisma-behaviors'
import { expect, it } from 'vitest'
import { eachDatabase } from '../../support/databases.js'
import { race } from '../../support/outcomes.js'

const WRITERS = 8
const ROUNDS = 10

const counted = ({ count }) => count > 0
const viaShelf = (db, id, docs) =>
  db.shelf.update({ where: { id }, data: { folders: { update: { where: { id }, data: { docs } } } } })

/** Each is given the row's id and a title of the writer's own. One that answers false has lost without an error. */
const PATHS = {
  update: (db, id, title) => db.doc.update({ where: { id, version: 1 }, data: { title } }),
  'update with the version in data': (db, id, title) => db.doc.update({ where: { id }, data: { title, version: 1 } }),
  'update by another unique field': (db, id, title) =>
    db.doc.update({ where: { code: `c${id}`, version: 1 }, data: { title } }),
  'update with include': (db, id, title) =>
    db.doc.update({ where: { id, version: 1 }, data: { title }, include: { notes: true } }),
  'update with a nested create': (db, id, title) =>
    db.doc.update({ where: { id, version: 1 }, data: { title, notes: { create: { text: title } } } }),
  'update with a count': (db, id, title) =>
    db.doc.update({ where: { id, version: 1 }, data: { title }, select: { _count: true } }),
  upsert: (db, id, title) => db.doc.upsert({ where: { id, version: 1 }, create: { title }, update: { title } }),
  delete: (db, id) => db.doc.delete({ where: { id, version: 1 } }),
  'delete with include': (db, id) => db.doc.delete({ where: { id, version: 1 }, include: { notes: true } }),
  'delete with a count': (db, id) => db.doc.delete({ where: { id, version: 1 }, select: { _count: true } }),
  updateMany: (db, id, title) => db.doc.updateMany({ where: { id, version: 1 }, data: { title } }).then(counted),
  'updateMany with a limit': (db, id, title) =>
    db.doc.updateMany({ where: { id, version: 1 }, data: { title }, limit: 1 }).then(counted),
  updateManyAndReturn: (db, id, title) =>
    db.doc.updateManyAndReturn({ where: { id, version: 1 }, data: { title } }).then((rows) => rows.length > 0),
  'updateManyAndReturn with include': (db, id, title) =>
    db.doc
      .updateManyAndReturn({ where: { id, version: 1 }, data: { title }, include: { folder: true } })
      .then((rows) => rows.length > 0),
  'deleteMany with a limit': (db, id) => db.doc.deleteMany({ where: { id, version: 1 }, limit: 1 }).then(counted),
  'updateMany with a relation filter': (db, id, title) =>
    db.doc.updateMany({ where: { version: 1, folder: { id } }, data: { title } }).then(counted),
  deleteMany: (db, id) => db.doc.deleteMany({ where: { id, version: 1 } }).then(counted),
  'nested to-many update': (db, id, title) =>
    viaShelf(db, id, { update: { where: { id, version: 1 }, data: { title } } }),
  'nested to-many upsert': (db, id, title) =>
    viaShelf(db, id, { upsert: { where: { id, version: 1 }, create: {}, update: { title } } }),
  'nested delete': (db, id) => viaShelf(db, id, { delete: { id, version: 1 } }),
  'nested to-one update': (db, id, title) =>
    db.cover.update({ where: { id }, data: { doc: { update: { title, version: 1 } } } }),
  'interactive transaction': (db, id, title) =>
    db.$transaction(async (tx) => {
      await tx.doc.findUnique({ where: { id } })
      return tx.doc.update({ where: { id, version: 1 }, data: { title } })
    }),
  'updateMany in a transaction': (db, id, title) =>
    db.$transaction(async (tx) => {
      await tx.doc.findUnique({ where: { id } })
      return counted(await tx.doc.updateMany({ where: { id, version: 1 }, data: { title } }))
    }),
  'array transaction': (db, id, title) =>
    db.$transaction([db.shelf.count(), db.doc.update({ where: { id, version: 1 }, data: { title } })]),
}

async function round(t, db, path, id) {
  await t.prisma.shelf.create({
    data: { id, folders: { create: { id, docs: { create: { id, code: `c${id}`, cover: { create: { id } } } } } } },
  })
  const { won, errors } = await race(WRITERS, (writer) => PATHS[path](db, id, `writer ${writer}`))
  return { winners: won.filter(({ value }) => value !== false), errors }
}

function suite(t) {
  const paths = Object.keys(PATHS).filter((path) => t.provider !== 'mysql' || !path.includes('AndReturn'))
  it.each(paths)('has one winner: %s', async (path) => {
    for (let id = 1; id <= ROUNDS; id++) {
      const { winners, errors } = await round(t, t.db, path, id)
      expect(winners).toHaveLength(1)
      const doc = await t.prisma.doc.findUnique({ where: { id }, include: { notes: true } })
      if (/delete/.test(path)) {
        expect(doc).toBeNull()
        for (const error of errors) expect(error.code).toMatch(/^P20(25|17)$/)
      } else {
        expect(doc).toMatchObject({ title: `writer ${winners[0].index}`, version: 2 })
        expect(doc.notes.map(({ text }) => text)).toEqual(/nested create/.test(path) ? [doc.title] : [])
        for (const error of errors) expect(error).toBeInstanceOf(OptimisticLockError)
      }
    }
  })

  it('makes one row of racing upserts, and counts every other as an update', async () => {
    const { errors } = await race(WRITERS, () =>
      t.db.doc.upsert({
        where: { code: 'new' },
        create: { code: 'new', count: 1 },
        update: { count: { increment: 1 } },
      }),
    )
    expect(errors).toEqual([])
    expect(await t.prisma.doc.findMany()).toMatchObject([{ count: WRITERS, version: WRITERS }])
  })
}

eachDatabase('locking', suite)
eachDatabase('locking', suite, { relationMode: 'prisma', only: ['pg', 'mariadb'] })

eachDatabase(
  'locking',
  (t) =>
    it('has several winners without the extension, so the race is real', async () => {
      let most = 0
      for (let id = 1; id <= 100 && most < 2; id++) {
        await t.prisma.doc.create({ data: { id } })
        const data = { version: { increment: 1 } }
        most = (await race(WRITERS, () => t.prisma.doc.update({ where: { id, version: 1 }, data }))).won.length
      }
      expect(most).toBeGreaterThan(1)
    }),
  { only: ['mariadb'] },
)
