import { OptimisticLockError } from 'prisma-behaviors'
import { beforeEach, expect, it } from 'vitest'
import { eachDatabase } from '../../support/databases.js'
import { race } from '../../support/outcomes.js'

eachDatabase('locking', (t) => {
  /** Of the customer, and of its two orders. */
  async function versions() {
    const { version, orders } = await t.prisma.customer.findFirst({ include: { orders: { orderBy: { id: 'asc' } } } })
    return [version, ...orders.map((order) => order.version)]
  }
  beforeEach(async () => {
    const orders = [
      { id: 1, lines: { create: [{ id: 101 }, { id: 102 }] } },
      { id: 2, ref: 'two' },
    ]
    await t.prisma.customer.create({ data: { id: 1, orders: { create: orders } } })
    await t.prisma.item.create({ data: { id: 1 } })
  })

  const line = { where: { id: 101 } }
  it.each([
    ['update', (db) => db.line.update({ ...line, data: { qty: 2 } }), [2, 2, 1]],
    ['updateMany', (db) => db.line.updateMany({ data: { qty: 2 } }), [2, 2, 1]],
    ['updateMany of no row', (db) => db.line.updateMany({ where: { qty: 9 }, data: { orderId: 2 } }), [1, 1, 1]],
    ['delete', (db) => db.line.delete(line), [2, 2, 1]],
    ['deleteMany', (db) => db.line.deleteMany(), [2, 2, 1]],
    ['create', (db) => db.line.create({ data: { orderId: 2 } }), [2, 1, 2]],
    ['create with no parent', (db) => db.line.create({ data: {} }), [1, 1, 1]],
    ['create with a connect', (db) => db.line.create({ data: { order: { connect: { ref: 'two' } } } }), [2, 1, 2]],
    ['createMany', (db) => db.line.createMany({ data: [1, 2, 2].map((orderId) => ({ orderId })) }), [2, 2, 2]],
    ['upsert', (db) => db.line.upsert({ where: { id: 9 }, create: { orderId: 2 }, update: {} }), [2, 1, 2]],
    ['a new key', (db) => db.order.update({ where: { id: 2 }, data: { id: 5, lines: { create: {} } } }), [2, 1, 2]],
    ['a move', (db) => db.line.update({ ...line, data: { orderId: 2 } }), [2, 2, 2]],
    [
      'a move from the new parent',
      (db) => db.order.update({ where: { id: 2 }, data: { lines: { connect: { id: 101 } } } }),
      [2, 2, 2],
    ],
    [
      'a write through a third model',
      (db) => db.item.update({ where: { id: 1 }, data: { lines: { create: { orderId: 2 } } } }),
      [2, 1, 2],
    ],
    [
      'several writes through the parent',
      (db) =>
        db.order.update({
          where: { id: 1 },
          data: { lines: { create: {}, update: { ...line, data: { qty: 2 } }, delete: { id: 102 } } },
        }),
      [2, 2, 1],
    ],
    [
      'a write that checks the parent too',
      (db) => db.line.update({ ...line, data: { qty: 2, order: { update: { version: 1 } } } }),
      [2, 2, 1],
    ],
    [
      'a new parent',
      (db) => db.order.create({ data: { id: 3, customerId: 1, lines: { create: [{}, {}] } } }),
      [2, 1, 1, 1],
    ],
  ])('bumps each parent once for %s', async (_, call: any, expected) => {
    await call(t.db)
    expect(await versions()).toEqual(expected)
  })

  it('returns the bumped parent', async () => {
    expect(await t.db.line.update({ ...line, data: { qty: 2 } }).order()).toMatchObject({ version: 2 })
  })

  it('refuses the second of two editors who each change another child', async () => {
    const edit = (id) =>
      t.db.order.update({
        where: { id: 1, version: 1 },
        data: { lines: { update: { where: { id }, data: { qty: 5 } } } },
      })
    await edit(101)
    await expect(edit(102)).rejects.toThrow(OptimisticLockError)
    expect(await t.prisma.line.findUnique({ where: { id: 102 } })).toMatchObject({ qty: 1 })
  })

  it('counts every write, and does not deadlock, when transactions come from both ends', async () => {
    const writes = [
      (tx) => tx.line.create({ data: { orderId: 1 } }),
      (tx) => tx.line.update({ ...line, data: { qty: { increment: 1 } } }),
      (tx) =>
        tx.order.update({
          where: { id: 1 },
          data: { lines: { update: { ...line, data: { qty: { increment: 1 } } } } },
        }),
    ]
    const { errors } = await race(24, (index) => t.db.$transaction(writes[index % 3]))
    expect(errors).toEqual([])
    expect(await versions()).toEqual([25, 25, 1])
  })
})
