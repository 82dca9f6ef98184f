import { beforeEach, expect, test } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { namesOf } from '../read/storages.js'

const uuid = (n) => `00000000-0000-4000-8000-00000000000${n}`
const orderBy = { name: 'asc' }
const BIG = 2n ** 40n

eachDatabase('translations-keys', (t) => {
  beforeEach(async () => {
    await t.prisma.kind.createMany({ data: ['y', 'z', 'x'].map((en, n) => ({ id: uuid(n), name: { en } })) })
    const items = [
      { tenant: 'a', number: BIG + 1n, size: 'large', kindId: uuid(0), texts: { en: 'b', pt_BR: 'Z' } },
      { tenant: 'b', number: BIG + 1n, size: 'small', kindId: uuid(2), texts: { en: 'c' } },
      { tenant: 'a', number: 2n, size: 'medium', kindId: uuid(0), active: false, texts: { en: 'a', fr: 'z' } },
    ]
    await t.prisma.item.createMany({ data: items.map(({ texts, ...item }) => item) })
    await t.prisma.itemText.createMany({
      data: items.flatMap(({ tenant, number, texts }) =>
        Object.entries(texts).map(([language, name]) => ({ tenant, number, language, name })),
      ),
    })
  })

  test('a compound key and an enum of locales', async () => {
    const { item } = t.db.$locale('pt-BR')
    const sorted = async (args) => namesOf(await item.findMany({ orderBy, ...args }))
    expect(await sorted({})).toEqual(['a', 'c', 'Z'])
    expect(await sorted({ cursor: { tenant_number: { tenant: 'b', number: BIG + 1n } } })).toEqual(['c', 'Z'])
    expect(await sorted({ where: { tenant: { startsWith: 'a' } } })).toEqual(['a', 'Z'])
    expect(await sorted({ where: { active: true, size: { in: ['large', 'medium'] }, kindId: uuid(0) } })).toEqual(['Z'])
    expect(await sorted({ where: { NOT: item.whereResolved('name', { contains: 'Z' }) } })).toEqual(['a', 'c'])
    expect(
      await sorted({ where: item.whereTranslation('name', 'pt_br', 'Z'), include: { texts: { take: 1 } } }),
    ).toEqual(['Z'])
    const maps = await t.db.$allLocales().item.findFirst({ where: { size: 'large' } })
    expect(maps.name).toEqual({ en: 'b', 'pt-BR': 'Z' })
  })

  test("an enum sorts, and pages, in the database's own order", async () => {
    const all = await t.db.item.findMany({ orderBy: { size: 'asc' } })
    const { tenant, number } = all[1]
    const args = { orderBy: [{ size: 'asc' }, orderBy], cursor: { tenant_number: { tenant, number } } }
    expect(await t.db.item.findMany(args)).toEqual(all.slice(1))
  })

  test('by the translated field of a to-one relation', async () => {
    expect(namesOf(await t.db.item.findMany({ orderBy: [{ kind: orderBy }, { name: 'desc' }] }))).toEqual([
      'c',
      'b',
      'a',
    ])
    await t.prisma.kind.update({ where: { id: uuid(1) }, data: { parentId: uuid(2) } })
    expect(namesOf(await t.db.kind.findMany({ orderBy: [{ parent: orderBy }, orderBy] }))).toEqual(['z', 'x', 'y'])
  })

  test('a many-to-many, with a sorted relation and a computed field inside', async () => {
    for (const [id, kinds] of [
      [0, 1, 2],
      [0, 1],
    ].entries()) {
      await t.prisma.list.create({ data: { id, kinds: { connect: kinds.map((n) => ({ id: uuid(n) })) } } })
    }
    const db = t.db.$extends({
      result: { item: { loud: { needs: { name: true }, compute: ({ name }) => `${name}!` } } },
    })
    const kinds = { orderBy, take: 2, select: { name: true, items: { orderBy, select: { loud: true } } } }
    const lists = await db.list.findMany({ orderBy: { id: 'asc' }, select: { kinds } })
    const [x, y, z] = Object.entries({ x: ['c!'], y: ['a!', 'b!'], z: [] }).map(([name, louds]) => ({
      name,
      items: louds.map((loud) => ({ loud })),
    }))
    expect(JSON.parse(JSON.stringify(lists))).toEqual([{ kinds: [x, y] }, { kinds: [y, z] }])
    expect(namesOf(await db.list.findUnique({ where: { id: 1 } }).kinds({ orderBy }))).toEqual(['y', 'z'])
    expect(namesOf(await db.kind.findMany({ orderBy: [{ lists: { _count: 'desc' } }, orderBy] }))).toEqual([
      'y',
      'z',
      'x',
    ])
  })

  test('a date as the key', async () => {
    await t.prisma.day.createMany({
      data: ['b', 'c', 'a'].map((en, n) => ({ date: new Date(n * 1e9 + 123), name: { en } })),
    })
    const args = { orderBy, where: { date: { gt: new Date(0) } }, cursor: { date: new Date(123) } }
    expect(namesOf(await t.db.day.findMany(args))).toEqual(['b', 'c'])
    for (const [date, names] of [
      [{ gt: new Date(123) }, ['a']],
      [{ lte: new Date(123) }, ['b']],
    ]) {
      expect(namesOf(await t.db.day.findMany({ orderBy, where: { date }, take: 1 }))).toEqual(names)
    }
  })

  test('fallbackAny over more locales than a statement can join or nest', async () => {
    const tags = [...'abcdefghijklm'].flatMap((first) => [...'abcdefghijk'].map((second) => `q${first}${second}`))
    await t.prisma.day.createMany({
      data: tags.map((tag, n) => ({ date: new Date(n), name: { [tag]: tag, zz: 'zz' } })),
    })
    const { day } = t.prisma.$extends(t.translatable.configure({ fallbackAny: true }))
    expect(namesOf(await day.findMany({ orderBy: { name: 'desc' }, take: 2 }))).toEqual(['qmk', 'qmj'])
    expect(namesOf(await day.findMany({ where: day.whereResolved('name', { equals: 'qmj' }) }))).toEqual(['qmj'])
  })
})
