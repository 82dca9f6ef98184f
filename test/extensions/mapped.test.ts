import { OptimisticLockError } from 'prisma-behaviors'
import { beforeEach, expect, it } from 'vitest'
import { eachDatabase } from '../support/databases.js'
import { failure, race } from '../support/outcomes.js'

const tenant = '0b9e6f0e-8a45-4a0b-9d0a-1f2e3d4c5b6a'
const other = '1c9e6f0e-8a45-4a0b-9d0a-1f2e3d4c5b6b'
const key = (number) => ({ key: { tenant, number } })

function suite(t) {
  const revisions = async () =>
    (await t.prisma.item.findMany({ where: { tenant }, orderBy: { number: 'asc' } })).map((row) => Number(row.revision))
  beforeEach(async () => {
    await t.db.item.createMany({
      data: [
        { tenant, number: 1, title: { en: 'Chair', de: 'Stuhl' }, note: 'Oak' },
        { tenant, number: 2n, title: 'Chair' },
        { tenant: other, number: 1, title: 'Chair' },
      ],
    })
  })

  it('makes scoped slugs from a translation table, and bumps no new row', async () => {
    expect(await t.db.$locale('de').item.findMany({ orderBy: [{ tenant: 'asc' }, { title: 'asc' }] })).toMatchObject([
      { number: 2n, title: 'Chair', path: 'chair-1', note: null, revision: 1n },
      { number: 1n, title: 'Stuhl', path: 'chair', note: 'Oak', revision: 1n },
      { tenant: other, path: 'chair' },
    ])
  })

  it('applies all three behaviours in one guarded update, with one winner', async () => {
    const data = { title: { en: 'Seat', 'pt-br': 'Assento', de: null }, note: { de: 'Eiche' } }
    const { won, errors } = await race(8, () =>
      t.db.$allLocales().item.update({ where: { ...key(1), revision: 1n }, data }),
    )
    for (const error of errors) expect(error).toBeInstanceOf(OptimisticLockError)
    expect(won).toMatchObject([{ value: { path: 'seat', revision: 2n, note: { en: 'Oak', de: 'Eiche' } } }])
    expect(won[0].value.title).toEqual({ en: 'Seat', 'pt-BR': 'Assento' })
    expect(await t.db.item.resolveSlug('chair', { where: { tenant } })).toMatchObject({ slug: 'seat', moved: true })
    expect(await failure(t.db.item.update({ where: key(1), data: { title: { fr: 'Siège' } } }))).toMatchObject({
      code: 'LOCALE_NOT_ALLOWED',
    })
  })

  it('writes many rows at once, and retries a race for a slug', async () => {
    expect(await t.db.item.updateMany({ where: { tenant }, data: { title: 'Stool', note: { de: 'Neu' } } })).toEqual({
      count: 2,
    })
    expect(
      (await race(6, (index) => t.db.item.create({ data: { tenant, number: 10 + index, title: 'Stool' } }))).errors,
    ).toEqual([])
    expect(await t.prisma.item.count({ where: { tenant, path: { startsWith: 'stool' } } })).toBe(8)
    expect((await revisions()).slice(0, 3)).toEqual([2, 2, 1])
  })

  it('keeps an emptied translation row that others refer to', async () => {
    await t.prisma.review.create({ data: { tenant, number: 1, language: 'de' } })
    expect(await t.db.$locale('de').item.forgetTranslations({ where: key(1), locale: 'de' })).toMatchObject({
      title: 'Chair',
    })
    expect(await t.prisma.review.count()).toBe(1)
  })

  it('tells a field called `data` from the `data` of a to-one update', async () => {
    const { id } = await t.prisma.review.create({ data: { tenant, number: 1, language: 'de', reply: { create: {} } } })
    const update = (update) => t.db.review.update({ where: { id }, data: { reply: { update } } }).reply()
    expect(await update({ data: { version: 'v2' } })).toMatchObject({ data: { version: 'v2' }, version: 2 })
    expect(await update({ data: { data: { a: 1 }, version: 2 } })).toMatchObject({ data: { a: 1 }, version: 3 })
  })

  it('passes a bump up a tree of its own rows, and round a cycle only once', async () => {
    await t.db.item.update({ where: key(2), data: { parentNo: 1, parts: { create: { number: 3, title: 'Leg' } } } })
    expect(await revisions()).toEqual([2, 2, 1])
    const where = { tenant_number_language: { tenant, number: 3, language: 'en' }, version: 1 }
    await t.db.itemText.update({ where, data: { title: 'Foot' } })
    expect(await revisions()).toEqual([3, 3, 2])
    await t.db.item.update({ where: key(1), data: { parentNo: 3 } })
    expect(await revisions()).toEqual([4, 4, 3])
  })
}

eachDatabase('mapped', suite)
eachDatabase('mapped', suite, { relationMode: 'prisma', only: ['mariadb'] })
