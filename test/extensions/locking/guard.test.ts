import { OptimisticLockError, VersionRequiredError } from 'prisma-behaviors'
import { beforeEach, expect, it } from 'vitest'
import { eachDatabase } from '../../support/databases.js'
import { failure } from '../../support/outcomes.js'

function suite(t) {
  const stored = () => t.prisma.doc.findUnique({ where: { id: 1 } })
  beforeEach(() => t.prisma.doc.create({ data: { id: 1, code: 'a', title: 'old', version: 3 } }))

  it('writes at the expected version, and bumps it', async () => {
    expect(await t.db.doc.update({ where: { id: 1, version: 3 }, data: { title: 'new' } })).toMatchObject({
      title: 'new',
      version: 4,
    })
  })

  it.each([
    ['in where', { where: { id: 1, version: 2 } }],
    ['as equals', { where: { id: 1, version: { equals: 2 } } }],
    ['under AND', { where: { id: 1, AND: [{ AND: { version: 2 } }] } }],
    ['in a compound constraint', { where: { id_version: { id: 1, version: 2 } } }],
    ['beside another unique field', { where: { code: 'a', version: 2 } }],
    ['in data', { where: { id: 1 }, data: { version: 2 } }],
  ])('refuses a stale version %s', async (_, { where, data }: any) => {
    const error = await failure(t.db.doc.update({ where, data: { title: 'new', ...data } }))
    expect(error).toBeInstanceOf(OptimisticLockError)
    expect(error).toMatchObject({ code: 'VERSION_CONFLICT', model: 'Doc', where, expectedVersion: 2, actualVersion: 3 })
    expect(await stored()).toMatchObject({ title: 'old', version: 3 })
  })

  it('takes a version beyond the column for a stale one', async () => {
    await expect(t.db.doc.update({ where: { id: 1, version: 2 ** 40 }, data: {} })).rejects.toThrow(OptimisticLockError)
    expect(await t.db.doc.updateMany({ where: { version: 2 ** 40 }, data: {} })).toEqual({ count: 0 })
  })

  it("gives Prisma's P2025 for a missing row, and for one that another condition excludes", async () => {
    for (const where of [
      { id: 9, version: 3 },
      { id: 1, version: 2, title: 'other' },
    ]) {
      for (const call of [t.db.doc.update({ where, data: { title: 'x' } }), t.db.doc.delete({ where })]) {
        const error = await failure(call)
        expect(error).toBeInstanceOf(t.Prisma.PrismaClientKnownRequestError)
        expect(error.code).toBe('P2025')
      }
    }
  })

  it.each([[{ increment: 1 }], [4], [3], [{ set: 4 }]])('bumps once for the hand-written idiom %j', async (version) => {
    expect(await t.db.doc.update({ where: { id: 1, version: 3 }, data: { version } })).toMatchObject({ version: 4 })
  })

  it.each([
    [{ version: 3 }, 7],
    [{}, { set: 7 }],
    [{}, { increment: 2 }],
    [{}, { decrement: 1 }],
    [{}, '3'],
    [{}, 3.5],
    [{ version: NaN }, undefined],
  ])('refuses where %j with the version %j in data', async (where, version) => {
    const error = await failure(t.db.doc.update({ where: { id: 1, ...where }, data: { title: 'x', version } }))
    expect(error).toMatchObject({ code: 'INVALID_VERSION', params: { model: 'Doc', field: 'version' } })
  })

  it('bumps without a version, and when no value changes', async () => {
    expect(await t.db.doc.update({ where: { id: 1 }, data: { title: 'old' } })).toMatchObject({ version: 4 })
    expect(await t.db.doc.update({ where: { id: 1, version: 4 }, data: {} })).toMatchObject({ version: 5 })
  })

  it('always refuses an undefined version in where', async () => {
    const where = { id: 1, version: undefined }
    for (const call of [
      t.db.doc.update({ where, data: { views: 1 } }),
      t.db.doc.update({ where: { id: 1, version: { equals: undefined } }, data: {} }),
      t.db.doc.updateMany({ where, data: { title: 'x' } }),
      t.db.doc.upsert({ where: { id: 9, version: undefined }, create: {}, update: {} }),
      t.db.doc.delete({ where }),
      t.db.doc.deleteMany({ where }),
    ]) {
      await expect(call).rejects.toThrow(VersionRequiredError)
    }
    expect(await t.prisma.doc.findMany()).toMatchObject([{ version: 3 }])
  })

  it('neither checks nor bumps a write of ignored fields alone', async () => {
    const where = { id: 1, version: 1 }
    expect(await t.db.doc.update({ where, data: { views: { increment: 1 }, title: undefined } })).toMatchObject({
      views: 1,
      version: 3,
    })
    await expect(t.db.doc.update({ where, data: { views: 5, title: 'x' } })).rejects.toThrow(OptimisticLockError)
  })

  it('keeps the version as a filter where ignored fields are written to many rows', async () => {
    await t.prisma.doc.create({ data: { id: 2 } })
    expect(await t.db.doc.updateMany({ where: { version: 1 }, data: { views: 1 } })).toEqual({ count: 1 })
    expect(await t.db.doc.updateMany({ where: { id: 1, version: 1 }, data: { views: 2 } })).toEqual({ count: 1 })
    expect(await stored()).toMatchObject({ views: 2, version: 3 })
  })

  it('checks delete and upsert, and a stale upsert inserts nothing', async () => {
    const upsert = (version) =>
      t.db.doc.upsert({ where: { code: 'a', version }, create: { id: 2 }, update: { title: 'new' } })
    await expect(t.db.doc.delete({ where: { id: 1, version: 2 } })).rejects.toThrow(OptimisticLockError)
    await expect(upsert(2)).rejects.toThrow(OptimisticLockError)
    expect(await t.prisma.doc.count()).toBe(1)
    expect(await upsert(3)).toMatchObject({ id: 1, title: 'new', version: 4 })
    expect(await t.db.doc.delete({ where: { id: 1, version: 4 } })).toMatchObject({ title: 'new' })
    expect(await upsert(3)).toMatchObject({ id: 2, version: 1 })
  })

  it('bumps each row of updateMany once, and counts 0 for a stale version', async () => {
    await t.prisma.doc.create({ data: { id: 2 } })
    expect(await t.db.doc.updateMany({ data: { title: 'x' } })).toEqual({ count: 2 })
    expect(await t.db.doc.updateMany({ where: { version: 3 }, data: { title: 'y' } })).toEqual({ count: 0 })
    expect(await t.db.doc.updateMany({ data: { title: 'z', version: 4 }, limit: 5 })).toEqual({ count: 1 })
    expect(await t.prisma.doc.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
      { title: 'z', version: 5 },
      { title: 'x', version: 2 },
    ])
    if (t.provider === 'mysql') return
    const select = { version: true }
    expect(await t.db.doc.updateManyAndReturn({ where: { version: 5 }, data: {}, select })).toEqual([{ version: 6 }])
    expect(await t.db.doc.updateManyAndReturn({ where: { version: 5 }, data: {}, select })).toEqual([])
  })

  it('returns what select, include, omit and a fluent call ask for', async () => {
    await t.prisma.note.create({ data: { id: 1, docId: 1 } })
    const update = (version, rest) =>
      t.db.doc.update({
        where: { id: 1, version },
        data: { notes: { update: { where: { id: 1 }, data: {} } } },
        ...rest,
      })
    expect(await update(3, { select: { title: true } })).toEqual({ title: 'old' })
    expect(await update(4, { include: { notes: true } })).toMatchObject({ version: 5, notes: [{ version: 3 }] })
    expect(await update(5, { omit: { id: true, version: true } })).not.toHaveProperty('version')
    expect(await update(6, {}).notes({ select: { version: true } })).toEqual([{ version: 5 }])
    expect(await t.db.note.update({ where: { id: 1, version: 5 }, data: {} }).doc()).toMatchObject({ version: 7 })
    await expect(update(1, {}).notes()).rejects.toThrow(OptimisticLockError)
  })

  it('guards a required BigInt version under a mapped compound key, where 0 is a version', async () => {
    const key = { region: 'EU', sku: '0b9e6f0e-8a45-4a0b-9d0a-1f2e3d4c5b6a', day: new Date('2024-03-01T10:20:30.456Z') }
    const where = { region_sku_day: key }
    await t.db.stock.create({ data: key })
    for (const call of [
      t.db.stock.update({ where, data: { amount: 1 } }),
      t.db.stock.updateMany({ data: { amount: 1 } }),
      t.db.stock.upsert({ where, create: key, update: { amount: 1 } }),
      t.db.stock.delete({ where }),
    ]) {
      await expect(call).rejects.toThrow(VersionRequiredError)
    }
    expect(await t.db.stock.update({ where: { ...where, rev: 0n }, data: { amount: 1 } })).toMatchObject({ rev: 1n })
    const error = await failure(t.db.stock.update({ where, data: { amount: 2, rev: 0 } }))
    expect(error).toMatchObject({ expectedVersion: 0, actualVersion: 1n })

    // Prisma's SQLite adapters do not carry integers this large.
    if (t.provider === 'sqlite') return
    const huge = 2n ** 60n + 1n
    await t.prisma.stock.updateMany({ data: { rev: huge } })
    await expect(t.db.stock.delete({ where: { ...where, rev: huge - 1n } })).rejects.toThrow(OptimisticLockError)
    expect(await t.db.stock.update({ where: { ...where, rev: huge }, data: {} })).toMatchObject({ rev: huge + 1n })
  })

  it("leaves a malformed call to Prisma's validation, and writes nothing", async () => {
    for (const args of [
      { where: { title: 'old', version: 3 }, data: {} },
      { where: { id: 'one', version: 3 }, data: {} },
      { where: { id: 1, version: 3 }, data: { nope: 1 } },
      { where: { id: 1, version: 3 }, data: { notes: { update: 5 } } },
      { where: { id: 1 }, data: { notes: { updateMany: { where: {}, data: {} } } }, select: { nope: true } },
      { where: { id: 1 } },
    ]) {
      await expect(t.db.doc.update(args)).rejects.toThrow(t.Prisma.PrismaClientValidationError)
    }
    expect(await stored()).toMatchObject({ version: 3 })
  })
}

eachDatabase('locking', suite)
eachDatabase('locking', suite, { relationMode: 'prisma' })

eachDatabase(
  'locking',
  (t) =>
    it('sends one statement for a guarded update, and one for a guarded delete', async () => {
      await t.db.doc.create({ data: { id: 1 } })
      expect(
        await t.statements(() => t.db.doc.update({ where: { id: 1, version: 1 }, data: { title: 'x' } })),
      ).toHaveLength(1)
      expect(await t.statements(() => t.db.doc.delete({ where: { id: 1, version: 2 } }))).toHaveLength(1)
    }),
  { only: ['pg', 'libsql', 'better-sqlite3'] },
)
