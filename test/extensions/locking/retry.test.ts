import { OptimisticLockError } from 'prisma-behaviors'
import { beforeEach, expect, it } from 'vitest'
import { eachDatabase } from '../../support/databases.js'
import { failure, race } from '../../support/outcomes.js'

const where = { id: 1 }
const increment = (row) => ({ count: row.count + 1 })

eachDatabase('locking', (t) => {
  beforeEach(() => t.prisma.doc.create({ data: where }))

  it('loses none of 8 x 100 increments', async () => {
    const { errors } = await race(8, async () => {
      for (let count = 0; count < 100; count++) await t.db.doc.updateWithRetry({ where, data: increment })
    })
    expect(errors).toEqual([])
    expect(await t.prisma.doc.findUnique({ where })).toMatchObject({ count: 800, version: 801 })
  })

  it('guards a change of ignored fields too', async () => {
    await race(8, () => t.db.doc.updateWithRetry({ where, data: (row) => ({ views: row.views + 1 }) }))
    expect(await t.prisma.doc.findUnique({ where })).toMatchObject({ views: 8 })
  })

  it('gives up after `attempts`', async () => {
    let calls = 0
    const data = async (row) => {
      calls++
      await t.db.doc.update({ where, data: {} })
      return increment(row)
    }
    await expect(t.db.doc.updateWithRetry({ where, data, attempts: 3 })).rejects.toThrow(OptimisticLockError)
    expect(calls).toBe(3)
  })

  it('takes a selection, a globally omitted version, and a place in a batch', async () => {
    const db = t.newClient({ omit: { doc: { version: true } } }).$extends(t.optimisticLock)
    const retrying = () => db.doc.updateWithRetry({ where, data: increment, select: { count: true } })
    expect(await db.$transaction([retrying(), retrying()])).toEqual([{ count: 1 }, { count: 2 }])
    await failure(db.$transaction([retrying(), db.doc.delete({ where: { id: 9 } })]))
    expect(await retrying()).toEqual({ count: 3 })
  })

  it('says what is wrong with a call', async () => {
    expect(await failure(t.db.doc.updateWithRetry({ where: { id: 9 }, data: increment }))).toMatchObject({
      code: 'P2025',
    })
    for (const wrong of [
      { attempts: 0 },
      { attempts: Infinity },
      { data: {} },
      { data: () => {} },
      { where: { id: 1, version: 1 } },
    ]) {
      expect(await failure(t.db.doc.updateWithRetry({ where, data: increment, ...wrong }))).toMatchObject({
        code: 'INVALID_ARGUMENT',
      })
    }
    expect(t.db.shelf.updateWithRetry).toBeUndefined()
  })

  it.runIf(t.provider !== 'sqlite')('sees, inside a transaction, what was committed after it began', async () => {
    await t.db.$transaction(async (tx) => {
      await tx.doc.findUnique({ where })
      await t.db.doc.update({ where, data: { count: 10 } })
      expect(await tx.doc.updateWithRetry({ where, data: increment, attempts: 2 })).toMatchObject({
        count: 11,
        version: 3,
      })
    })
  })
})
