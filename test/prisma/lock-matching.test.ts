// On MySQL a transaction reads from a snapshot, while its UPDATE and DELETE see the latest rows. So must ours.
import { beforeEach, expect, it } from 'vitest'
import { eachDatabase } from '../support/databases.js'
import { failure, race } from '../support/outcomes.js'

const takeOne = (where) => (tx) =>
  tx.line.updateMany({ where: { ...where, qty: { gte: 1 } }, data: { qty: { decrement: 1 } } })

function setUp(t) {
  beforeEach(() => t.prisma.order.create({ data: { id: 1, lines: { create: { id: 1, qty: 1 } } } }))
  return (meanwhile, work) =>
    t.db.$transaction(async (tx) => {
      await tx.line.count()
      await meanwhile(t.db)
      return work(tx)
    })
}

eachDatabase(
  'locking',
  (t) => {
    const after = setUp(t)
    const setQty = (qty) => (db) => db.line.update({ where: { id: 1 }, data: { qty } })

    it.each([[{ id: 1 }], [{ orderId: 1 }]])('lets one of several take the last item by %j', async (where) => {
      const { won, errors } = await race(6, () =>
        t.db.$transaction((tx) => tx.line.count().then(() => takeOne(where)(tx))),
      )
      expect(errors).toEqual([])
      expect(won.map(({ value }) => value.count).sort()).toEqual([0, 0, 0, 0, 0, 1])
      expect(await t.prisma.order.findFirst({ include: { lines: true } })).toMatchObject({
        version: 2,
        lines: [{ qty: 0 }],
      })
    })

    it('writes a changed row that still matches, and spares one that does not', async () => {
      expect(await after(setQty(5), takeOne({}))).toEqual({ count: 1 })
      expect(await after(setQty(9), (tx) => tx.line.deleteMany({ where: { qty: 4 } }))).toEqual({ count: 0 })
      expect(await after(setQty(2), (tx) => tx.line.deleteMany({ where: { id: 1, qty: 2 } }))).toEqual({ count: 1 })
      expect(await t.prisma.line.count()).toBe(0)
    })

    it('writes nothing of an update whose condition no longer holds', async () => {
      const rename = (db) => db.order.update({ where: { id: 1 }, data: { note: 'changed' } })
      const add = (tx) =>
        failure(tx.order.update({ where: { id: 1, note: '' }, data: { lines: { create: { id: 2 } } } }))
      expect(await after(rename, add)).toMatchObject({ code: 'P2025' })
      expect(await t.prisma.line.count()).toBe(1)
    })

    it('writes a row that has come to match, or asks for the transaction to be run again', async () => {
      const outcome = await after((db) => db.line.create({ data: { id: 2 } }), takeOne({})).catch((error) => error)
      expect(outcome).toMatchObject(t.provider === 'mysql' ? { code: 'P2034' } : { count: 2 })
    })
  },
  { only: ['pg', 'mariadb'] },
)

eachDatabase(
  'locking',
  (t) => {
    const after = setUp(t)
    it('asks for the transaction to be run again where Prisma cannot tell whether a changed row matches', async () => {
      expect(await failure(after(takeOne({}), takeOne({})))).toMatchObject({ code: 'P2034' })
      expect(await t.prisma.line.findFirst()).toMatchObject({ qty: 0 })
    })
  },
  { only: ['mariadb'], relationMode: 'prisma' },
)
