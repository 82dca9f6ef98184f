import { OptimisticLockError, VersionRequiredError } from 'prisma-behaviors'
import { beforeEach, describe, expect, it } from 'vitest'
import { eachDatabase } from '../../support/databases.js'
import { failure, race } from '../../support/outcomes.js'

const where = { id: 1 }

eachDatabase('locking', (t) => {
  let base
  const theirs = (data) => t.db.doc.update({ where, data })
  const yours = (data, rest = {}) => t.db.doc.updateMerging({ where, base, data, ...rest })
  beforeEach(async () => {
    const values = { price: '1.5', due: new Date(5000), blob: new Uint8Array([1, 2]), extra: { a: 1, b: [2] } }
    await t.prisma.folder.createMany({ data: [{ id: 1 }, { id: 2 }, { id: 3 }] })
    base = await t.prisma.doc.create({ data: { id: 1, title: 'base', folderId: 1, ...values } })
  })

  it('merges fields that only one side changed, from a whole row sent back', async () => {
    await theirs({ title: 'theirs' })
    expect(await yours({ ...base, count: 5 })).toMatchObject({ title: 'theirs', count: 5, version: 3 })
  })

  it('lists the fields that both changed differently, and writes nothing', async () => {
    await theirs({ title: 'theirs', code: 'same' })
    const error = await failure(yours({ title: { set: 'yours' }, code: 'same', count: 5 }))
    expect(error).toBeInstanceOf(OptimisticLockError)
    expect(error).toMatchObject({ expectedVersion: 1, actualVersion: 2 })
    expect(error.conflicts).toEqual([{ field: 'title', base: 'base', yours: 'yours', theirs: 'theirs' }])
    expect(await t.prisma.doc.findUnique({ where })).toMatchObject({ count: 0, version: 2 })
  })

  it('compares dates, decimals, bytes and JSON by value', async () => {
    const changed = { price: 2, due: new Date(6000), blob: new Uint8Array([3]), extra: { c: 1 } }
    await theirs(changed)
    const unchanged = {
      price: '1.50',
      due: new Date(5000).toISOString(),
      blob: Buffer.from([1, 2]),
      extra: { b: [2], a: 1 },
    }
    expect(await yours(unchanged)).toMatchObject({ ...changed, price: new t.Prisma.Decimal(2) })
    const { conflicts } = await failure(
      yours({ price: '1.51', due: new Date(1), blob: new Uint8Array([9]), extra: t.Prisma.DbNull }),
    )
    expect(conflicts.map(({ field }) => field)).toEqual(['price', 'due', 'blob', 'extra'])
  })

  it('applies an increment to their value, and treats a connect as its foreign key', async () => {
    await theirs({ count: 10, folderId: 2 })
    expect(await yours({ count: { increment: 1 }, folder: { connect: { id: 1 } } })).toMatchObject({
      count: 11,
      folderId: 2,
    })
    expect((await failure(yours({ folder: { connect: { id: 3 } } }))).conflicts).toEqual([
      { field: 'folderId', base: 1, yours: 3, theirs: 2 },
    ])
  })

  it('trusts a field that base lacks only while the version has not moved', async () => {
    expect(await yours({ title: 'first' }, { base: { version: 1 } })).toMatchObject({ title: 'first' })
    await expect(yours({ title: 'second' }, { base: { version: 1 } })).rejects.toThrow(OptimisticLockError)
    await expect(yours({ title: 'x' }, { base: { title: 'base' } })).rejects.toThrow(VersionRequiredError)
  })

  it('does not merge writes to children, for which the version stands', async () => {
    const order = await t.db.order.create({ data: { id: 1 } })
    await t.db.line.create({ data: { orderId: 1 } })
    const error = await failure(t.db.order.updateMerging({ where, base: order, data: { lines: { deleteMany: {} } } }))
    expect(error.conflicts).toMatchObject([{ field: 'lines' }])
  })

  it('keeps all of several racing edits to different fields', async () => {
    const edits = [{ title: 'x' }, { count: 2 }, { code: 'y' }, { views: 4 }]
    expect((await race(4, (index) => yours(edits[index]))).errors).toEqual([])
    expect(await t.prisma.doc.findUnique({ where })).toMatchObject(Object.assign({ version: 5 }, ...edits))
  })
})

eachDatabase('translations', (t) => {
  describe.each(['product', 'article', 'page', 'tag'])('%s', (model) => {
    const all = () => t.db.$allLocales()[model]
    beforeEach(() => t.db[model].create({ data: { id: 1, name: { en: 'Chair', fr: 'Chaise', es: 'Silla' } } }))

    it('merges a map locale by locale', async () => {
      const base = await all().findUnique({ where })
      await all().update({ where, data: { name: { fr: 'Siège', de: 'Stuhl' } } })
      const merged = await all().updateMerging({ where, base, data: { name: { ...base.name, en: 'Seat', es: null } } })
      expect(merged.name).toEqual({ en: 'Seat', fr: 'Siège', de: 'Stuhl' })
      const { conflicts } = await failure(
        all().updateMerging({ where, base, data: { name: { fr: 'Fauteuil', de: 'Stuhl' } } }),
      )
      expect(conflicts).toEqual([{ field: 'name', locale: 'fr', base: 'Chaise', yours: 'Fauteuil', theirs: 'Siège' }])
    })

    it('merges a row that was read in one locale, and does not store its fallback', async () => {
      const german = t.db.$locale('de')[model]
      const base = await german.findUnique({ where })
      await all().update({ where, data: { name: { en: 'Seat' } } })
      expect(await german.updateMerging({ where, base, data: { name: base.name, rank: 1 } })).toMatchObject({
        name: 'Seat',
        rank: 1,
      })
      expect(await german.updateMerging({ where, base, data: { name: 'Stuhl' } })).toMatchObject({ name: 'Stuhl' })
      const { conflicts } = await failure(german.updateMerging({ where, base, data: { name: 'Sessel' } }))
      expect(conflicts).toMatchObject([{ locale: 'de', yours: 'Sessel', theirs: 'Stuhl' }])
    })
  })

  it('merges a JSON map without the translatable extension too', async () => {
    const { product } = t.prisma.$extends(t.optimisticLock)
    const base = await product.create({ data: { id: 1, name: { en: 'Chair', es: 'Silla' } } })
    await product.update({ where, data: { name: { ...base.name, fr: 'Chaise' } } })
    expect((await product.updateMerging({ where, base, data: { name: { en: 'Seat' } } })).name).toEqual({
      en: 'Seat',
      fr: 'Chaise',
    })
  })
})
