import { setImmediate, setTimeout } from 'node:timers/promises'
import { OptimisticLockError } from 'prisma-behaviors'
import { beforeEach, expect, it } from 'vitest'
import { eachDatabase } from '../support/databases.js'
import { failure, race, times } from '../support/outcomes.js'

eachDatabase('locking', (t) => {
  /** Writes the document and a new note, and then meets a stale row. */
  const refusedLate = (db) =>
    db.doc.update({
      where: { id: 1 },
      data: {
        title: 'refused',
        notes: { create: { text: 'refused' }, update: { where: { id: 1001, version: 9 }, data: {} } },
      },
    })
  const untouched = async () => {
    expect(await t.prisma.doc.findMany({ where: { id: 1 }, include: { notes: true } })).toMatchObject([
      { title: '', version: 1, notes: [{ id: 1001 }] },
    ])
  }
  beforeEach(() => t.prisma.doc.create({ data: { id: 1, notes: { create: { id: 1001 } } } }))

  it("leaves the caller's transaction usable, with nothing of a refused write in it", async () => {
    await t.db.$transaction(async (tx) => {
      await tx.shelf.create({ data: {} })
      await expect(refusedLate(tx)).rejects.toThrow(OptimisticLockError)
      await expect(tx.doc.update({ where: { id: 1, version: 9 }, data: {} })).rejects.toThrow(OptimisticLockError)
      await tx.shelf.create({ data: {} })
    })
    expect(await t.prisma.shelf.count()).toBe(2)
    await untouched()
  })

  it("rolls our statements back with the caller's transaction, and with a savepoint of the caller's", async () => {
    const write = async (tx) => {
      await tx.doc.update({ where: { id: 1, version: 1 }, data: { notes: { deleteMany: {} } } })
      throw new Error('undo')
    }
    await expect(t.db.$transaction(write)).rejects.toThrow('undo')
    await t.db.$transaction((tx) => expect(tx.$transaction(write)).rejects.toThrow('undo'))
    await untouched()
  })

  it('keeps calls that run side by side in one transaction out of a refused one', async () => {
    await t.db.$transaction(async (tx) => {
      const calls = times(20, async (index) => {
        await setTimeout(index % 5)
        return index % 2 ? failure(refusedLate(tx)) : tx.shelf.create({ data: {} })
      })
      await Promise.all(calls)
    })
    expect(await t.prisma.shelf.count()).toBe(10)
    await untouched()
  })

  it('runs a batch in order, and undoes all of it for a stale member', async () => {
    const { db } = t
    const batch = (version) =>
      db.$transaction([
        t.prisma.shelf.create({ data: { id: 1 } }),
        db.$executeRaw`DELETE FROM ${t.Prisma.raw(t.provider === 'mysql' ? 'Note' : '"Note"')}`,
        db.doc.update({ where: { id: 1, version }, data: {}, select: { version: true } }),
        db.shelf.count(),
      ])
    await expect(batch(9)).rejects.toThrow(OptimisticLockError)
    await untouched()
    expect(await batch(1)).toMatchObject([{ id: 1 }, 1, { version: 2 }, 1])
  })

  it('leaves a batch without behaviours to Prisma, all or nothing', async () => {
    const create = (data) => t.db.shelf.create({ data })
    expect(await failure(t.db.$transaction([create({ id: 1 }), create({ id: 1 })]))).toMatchObject({ code: 'P2002' })
    await expect(t.db.$transaction([create({ id: 1 }), create({ name: () => {} })])).rejects.toThrow(
      t.Prisma.PrismaClientValidationError,
    )
    await setTimeout(50)
    expect(await t.db.$transaction([t.db.shelf.count(), create({ id: 1 })])).toMatchObject([0, { id: 1 }])
    expect(await t.db.$transaction([])).toEqual([])
  })

  it.each([
    ['on its own', (db) => refusedLate(db)],
    ['with an include', (db) => db.doc.update({ where: { id: 1, version: 9 }, data: {}, include: { notes: true } })],
    ['in a batch', (db) => db.$transaction([db.shelf.count(), refusedLate(db)])],
    [
      'in a transaction that goes on',
      (db) => db.$transaction((tx) => failure(refusedLate(tx))).then((error) => Promise.reject(error)),
    ],
  ])('never costs a bystander its write when refused %s', async (_, refused: any) => {
    // Each bystander starts at another step of the refused write.
    async function bystander(client, steps) {
      for (let step = 0; step < steps; step++) await (step % 40 === 39 ? setImmediate() : undefined)
      await client.shelf.create({ data: {} })
    }
    for (let round = 0; round < 5; round++) {
      const bystanders = times(40, (index) => bystander(index % 2 ? t.db : t.prisma, index * 7 + round))
      await expect(refused(t.db)).rejects.toThrow(OptimisticLockError)
      await Promise.all(bystanders)
    }
    expect(await t.prisma.shelf.count()).toBe(200)
  })

  it('needs only one connection', async () => {
    const db = t.newClient({ pool: 1, transactionOptions: { maxWait: 60_000 } }).$extends(t.behaviors)
    const write = (client) =>
      client.doc.update({ where: { id: 1 }, data: { notes: { updateMany: { where: {}, data: {} } } } })
    const forms = [() => write(db), () => db.$transaction(write), () => db.$transaction([write(db)])]
    expect((await race(12, (index) => forms[index % 3]())).errors).toEqual([])
    expect(await t.prisma.note.findFirst()).toMatchObject({ version: 13 })
  })

  it.runIf(t.provider !== 'sqlite')(
    "reports a deadlock in the caller's transaction as P2034, and retries one in its own",
    async () => {
      await t.prisma.doc.create({ data: { id: 2 } })
      const touch = (tx, id) => tx.doc.update({ where: { id }, data: { notes: { deleteMany: { id: 0 } } } })
      let arrive
      const arrivals = times(2, () => new Promise((resolve) => (arrive = [...(arrive ?? []), resolve])))
      const { won, errors } = await race(2, (index) =>
        t.db.$transaction(async (tx) => {
          await touch(tx, 1 + index)
          arrive[index]()
          await Promise.all(arrivals)
          await tx.doc.delete({ where: { id: 2 - index, version: 1 } })
        }),
      )
      expect(errors).toMatchObject([{ code: 'P2034' }])
      expect(await t.prisma.doc.findMany()).toMatchObject([{ id: 1 + won[0].index, version: 2 }])

      await t.prisma.folder.create({ data: { id: 1, docs: { create: { id: 5 } } } })
      const crossing = [
        () => t.db.doc.update({ where: { id: 5 }, data: { folder: { update: {} } } }),
        () => t.db.folder.update({ where: { id: 1 }, data: { docs: { update: { where: { id: 5 }, data: {} } } } }),
      ]
      expect((await race(2, (index) => crossing[index]())).errors).toEqual([])
      expect(await t.prisma.doc.findUnique({ where: { id: 5 } }).folder()).toMatchObject({ version: 3 })
    },
  )

  it.runIf(t.provider !== 'sqlite').each(['ReadCommitted', 'RepeatableRead', 'Serializable'])(
    'has one winner under %s',
    async (isolationLevel) => {
      const { won, errors } = await race(8, () =>
        t.db.$transaction(
          async (tx) => {
            await tx.shelf.count()
            await tx.doc.update({ where: { id: 1, version: 1 }, data: { notes: { create: {} } } })
          },
          { isolationLevel },
        ),
      )
      expect(won).toHaveLength(1)
      for (const error of errors) expect(['P2034', 'VERSION_CONFLICT']).toContain(error.code)
      expect(await t.prisma.note.count()).toBe(2)
    },
  )

  it.runIf(t.provider === 'sqlite')('ends a batch that waits for its own connection when its time is up', async () => {
    const data = async () => ({ count: await t.prisma.shelf.count() })
    const batch = t.db.$transaction([t.db.doc.updateWithRetry({ where: { id: 1 }, data })], { timeout: 200 })
    expect(await failure(batch)).toMatchObject({ code: 'P2028' })
    await untouched()
  })

  it('carries on after a transaction has run out of time', async () => {
    const slow = t.db.$transaction((tx) => setTimeout(300).then(() => refusedLate(tx)), { timeout: 50 })
    await setTimeout(10)
    expect(await t.db.doc.update({ where: { id: 1, version: 1 }, data: { notes: { deleteMany: {} } } })).toMatchObject({
      version: 2,
    })
    expect(await failure(slow)).toMatchObject({ code: 'P2028' })
  })
})
