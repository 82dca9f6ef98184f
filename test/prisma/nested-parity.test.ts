// A nested write that we run piece by piece must end as Prisma's own does: the same rows, result and error code.
import { expect, it } from 'vitest'
import { eachDatabase } from '../support/databases.js'

const update = (model, data) => (db) => db[model].update({ where: { id: 1 }, data })
const doc = (data) => update('doc', data)
const order = (data) => update('order', data)

const CALLS = {
  'connect, then update': doc({ notes: { connect: { id: 3 }, update: { where: { id: 3 }, data: { text: 'x' } } } }),
  'update, then connect': doc({ notes: { update: { where: { id: 3 }, data: { text: 'x' } }, connect: { id: 3 } } }),
  'create, then updateMany': doc({ notes: { create: { id: 8 }, updateMany: { where: {}, data: { text: 'x' } } } }),
  'updateMany, then create': doc({ notes: { updateMany: { where: {}, data: { text: 'x' } }, create: { id: 8 } } }),
  'deleteMany, then createMany': doc({ notes: { deleteMany: {}, createMany: { data: [{ id: 8 }, { id: 9 }] } } }),
  'two updateMany in a row': doc({
    notes: {
      updateMany: [
        { where: { id: 1 }, data: { text: 'b' } },
        { where: { text: 'b' }, data: { text: 'c' } },
      ],
    },
  }),
  "update of another owner's row": doc({ notes: { update: { where: { id: 4 }, data: { text: 'x' } } } }),
  "delete of another owner's row": doc({ notes: { delete: { id: 4 } } }),
  "upsert of another owner's row": doc({
    notes: { upsert: { where: { id: 4 }, create: { id: 8 }, update: { text: 'x' } } },
  }),
  "disconnect of another owner's row": doc({ notes: { disconnect: [{ id: 4 }, { id: 1 }] } }),
  'connect of several rows': doc({ notes: { connect: [{ id: 1 }, { id: 3 }, { id: 4 }] } }),
  'connect of several rows, one missing': doc({ notes: { connect: [{ id: 3 }, { id: 99 }] } }),
  'set of several rows': doc({ notes: { set: [{ id: 2 }, { id: 4 }] } }),
  'several flat children': order({
    lines: {
      create: [
        { id: 8, qty: 2 },
        { id: 9, itemId: 1 },
      ],
    },
  }),
  'a later relation that needs an earlier one': doc({
    notes: { deleteMany: { id: 2 }, updateMany: { where: {}, data: { text: 'x' } } },
    labels: {
      connect: { id: 2, docs: { none: {} }, AND: {} },
      disconnect: { id: 1, docs: { some: { notes: { some: { text: 'x' } } } } },
    },
  }),
  'inherited arguments': (db) =>
    db.doc.updateMany({ where: Object.create({ id: 1 }), data: Object.create({ title: 'x' }) }),
  'text for a foreign key': (db) => db.line.create({ data: { orderId: 'one' } }),
  'connect of a missing row': doc({ notes: { connect: { id: 99 } } }),
  'set, with a missing row': doc({ notes: { set: [{ id: 2 }, { id: 4 }, { id: 99 }] } }),
  'set to nothing': doc({ notes: { set: [] } }),
  connectOrCreate: doc({
    notes: { connectOrCreate: [3, 8].map((id) => ({ where: { id }, create: { id, text: 'new' } })) },
  }),
  'to-one create over an old row': doc({ cover: { create: { id: 8 } } }),
  'to-one connect over an old row': doc({ cover: { connect: { id: 2 } } }),
  'to-one connect of the same row': doc({ cover: { connect: { id: 1 } } }),
  'to-one disconnect': doc({ cover: { disconnect: true } }),
  'to-one disconnect: false': doc({ cover: { disconnect: false, delete: false } }),
  'to-one delete': doc({ cover: { delete: true } }),
  'to-one delete, then create': doc({ cover: { delete: true, create: { id: 8 } } }),
  'to-one update that where excludes': doc({ cover: { update: { where: { color: 'no' }, data: { color: 'x' } } } }),
  'to-one upsert that where excludes': doc({
    cover: { upsert: { where: { color: 'no' }, create: { id: 8 }, update: {} } },
  }),
  'to-one update of no row': (db) => db.doc.update({ where: { id: 3 }, data: { cover: { update: { color: 'x' } } } }),
  'to-one delete of no row': (db) => db.doc.update({ where: { id: 3 }, data: { cover: { delete: true } } }),
  'update of no parent': (db) => db.doc.update({ where: { id: 3 }, data: { folder: { update: { name: 'x' } } } }),
  'upsert of no parent': (db) =>
    db.doc.update({ where: { id: 3 }, data: { folder: { upsert: { create: { id: 8 }, update: {} } } } }),
  'connect a parent, then update it': doc({ folder: { connect: { id: 2 }, update: { name: 'x' } } }),
  'many-to-many': doc({
    labels: { updateMany: { where: {}, data: { name: 'x' } }, connect: { id: 2 }, create: { id: 8, name: 'y' } },
  }),
  'many-to-many upsert and delete': doc({
    labels: { upsert: { where: { id: 8 }, create: { id: 8, name: 'y' }, update: {} }, delete: { id: 1 } },
  }),
  'a new key, and children': doc({ id: 9, notes: { updateMany: { where: {}, data: { text: 'x' } } } }),
  'create with connected children': (db) =>
    db.doc.create({ data: { id: 8, notes: { connect: { id: 1 }, create: { id: 8 } } } }),
  'create of a parent that connects children': update('cover', {
    doc: { create: { id: 8, notes: { connect: { id: 3 } } } },
  }),
  'children with a foreign key': order({ lines: { create: { id: 8, itemId: 1 } } }),
  'children with a connect': order({ lines: { create: { id: 8, item: { connect: { id: 1 } } } } }),
  'children with a new parent': order({
    lines: { create: { id: 8, item: { connectOrCreate: { where: { id: 8 }, create: { id: 8 } } } } },
  }),
  'a duplicate child': order({ note: 'x', lines: { createMany: { data: [{ id: 8 }, { id: 1 }] } } }),
  'a child that makes its parent': (db) =>
    db.line.create({ data: { id: 8, order: { create: { id: 8, customer: { create: { id: 8 } } } } } }),
  'a nested update under a create': (db) =>
    db.doc.create({ data: { id: 8, notes: { update: { where: { id: 1 }, data: {} } } } }),
}

eachDatabase(
  'locking',
  (t) => {
    async function outcome(db, call) {
      const { prisma } = t
      await t.empty()
      await prisma.folder.createMany({ data: [{ id: 1 }, { id: 2 }] })
      await prisma.doc.createMany({ data: [{ id: 1, folderId: 1 }, { id: 2 }, { id: 3 }] })
      await prisma.note.createMany({ data: [{ id: 1, docId: 1 }, { id: 2, docId: 1 }, { id: 3 }, { id: 4, docId: 2 }] })
      await prisma.cover.createMany({
        data: [
          { id: 1, docId: 1 },
          { id: 2, docId: 2 },
        ],
      })
      await prisma.label.create({ data: { id: 1, name: 'a', docs: { connect: { id: 1 } } } })
      await prisma.label.create({ data: { id: 2, name: 'b' } })
      await prisma.item.create({ data: { id: 1 } })
      await prisma.order.create({ data: { id: 1, lines: { create: { id: 1 } } } })

      const result = await call(db).catch((error) => error.code ?? error.name)
      const orderBy = { id: 'asc' }
      const models = ['folder', 'note', 'cover', 'label', 'item', 'line', 'order', 'customer']
      const rows = await Promise.all(models.map((model) => prisma[model].findMany({ orderBy })))
      const docs = await prisma.doc.findMany({ orderBy, include: { labels: { orderBy } } })
      return JSON.parse(
        JSON.stringify({ result, rows, docs }, (key, value) => (/^(version|updatedAt)$/.test(key) ? undefined : value)),
      )
    }

    it.each(Object.keys(CALLS))('%s', async (name) => {
      expect(await outcome(t.db, CALLS[name])).toEqual(await outcome(t.prisma, CALLS[name]))
    })
  },
  { keepRows: true, only: ['pg', 'mariadb', 'libsql'] },
)
