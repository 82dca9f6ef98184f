import fc from 'fast-check'
import { expect, test } from 'vitest'
import { eachStorage, idsOf } from '../read/storages.js'

const LOCALES = ['de', 'en', 'es', 'fr', 'pt', 'pt-BR', 'sv']
const characters = fc.constantFrom(...'aAbBäÄéEnñzöß1 %_\\-яЯ')
const word = (minLength, maxLength) => fc.string({ unit: characters, minLength, maxLength })
const row = fc.record({
  name: fc.dictionary(fc.constantFrom(...LOCALES), fc.option(word(0, 4)), { maxKeys: 4, noNullPrototype: true }),
  rank: fc.integer({ min: 0, max: 2 }),
})
const reader = fc.record({
  locale: fc.constantFrom(...LOCALES),
  fallback: fc.boolean(),
  options: fc.constantFrom<any>(
    {},
    { fallbackLocales: ['es', 'fr'] },
    { fallbackAny: true },
    { fallbackAny: true, locales: ['en', 'sv', 'de'] },
  ),
})
const rows = fc.sample(row, { seed: 5, numRuns: 320 }).map((each, index) => ({ ...each, id: index + 1 }))

/** The rules of the manual, written out. */
function textOf(name, { locale, fallback, options }, hasBase) {
  const rest = options.fallbackAny ? (options.locales ?? LOCALES) : []
  const chain = [
    locale,
    locale.slice(0, 2),
    ...(options.fallbackLocales ?? ['en']),
    ...(hasBase ? ['en'] : []),
    ...rest,
  ]
  return (fallback ? chain : [locale]).map((each) => name[each]).find(Boolean) ?? null
}

eachStorage((t, s) => {
  const delegateFor = ({ locale, fallback, options }) => s.configured(options).$locale(locale, { fallback })[s.model]
  const resolved = (who) => rows.map((each) => ({ ...each, name: textOf(each.name, who, s.hasBase) }))

  test('filters and sorting agree with plain JavaScript', async () => {
    await s.seed(rows)
    const operator = fc.constantFrom('equals', 'contains', 'startsWith', 'endsWith')
    await fc.assert(
      fc.asyncProperty(
        reader,
        operator,
        word(0, 2),
        fc.boolean(),
        fc.boolean(),
        async (who, op, text, loose, negated) => {
          const fold = (value) => (loose ? value.toLowerCase() : value)
          const holds = (name) =>
            op === 'equals' ? name === fold(text) : name[op === 'contains' ? 'includes' : op](fold(text))
          const expected = resolved(who).filter(({ name }) => (name !== null && holds(fold(name))) !== negated)
          const delegate = delegateFor(who)
          const filter = delegate.whereResolved('name', { [op]: text, mode: loose ? 'insensitive' : 'default' })
          const select = { id: true, name: true, rank: true }
          const found = await delegate.findMany({
            where: negated ? { NOT: filter } : filter,
            orderBy: { id: 'asc' },
            select,
          })
          expect(found).toEqual(expected)
        },
      ),
      { seed: 1, numRuns: 60 },
    )

    const wheres = [
      [undefined, () => true],
      [{ rank: 1 }, ({ rank }) => rank === 1],
      [{ NOT: { rank: 1 } }, ({ rank }) => rank !== 1],
      [
        { OR: [{ rank: 0, id: { lt: 200 } }, { NOT: [{ rank: 0 }, { rank: 2 }] }] },
        ({ rank, id }) => rank === 1 || (rank === 0 && id < 200),
      ],
      [{ rank: { notIn: [1] } }, ({ rank }) => rank !== 1],
      [{ id: { notIn: [7] } }, ({ id }) => id !== 7],
    ]
    const page = fc.record({
      sort: fc.constantFrom('asc', 'desc'),
      byRank: fc.boolean(),
      filter: fc.constantFrom<any>(...wheres),
      skip: fc.nat(5),
      take: fc.oneof(fc.integer({ min: -30, max: 30 }), fc.constant(400)),
      cursor: fc.option(fc.integer({ min: 1, max: rows.length })),
    })
    await fc.assert(
      fc.asyncProperty(reader, page, async (who, { sort, byRank, filter: [where, keeps], skip, take, cursor }) => {
        const { compare } = new Intl.Collator(who.locale)
        const byName = (a, b) => (a && b ? compare(a, b) * (sort === 'asc' ? 1 : -1) : Number(!a) - Number(!b))
        const sorted = resolved(who).sort(
          (a, b) => (byRank && b.rank - a.rank) || byName(a.name, b.name) || a.id - b.id,
        )
        const walk = take < 0 ? sorted.reverse() : sorted
        const expected = walk
          .slice(cursor ? idsOf(walk).indexOf(cursor) : 0)
          .filter(keeps)
          .slice(skip, skip + Math.abs(take))
        const orderBy = [...(byRank ? [{ rank: 'desc' }] : []), { name: sort }]
        const args = { where, orderBy, skip, take, cursor: cursor ? { id: cursor } : undefined }
        expect(await delegateFor(who).findMany({ ...args, select: { id: true, name: true, rank: true } })).toEqual(
          take < 0 ? expected.reverse() : expected,
        )
      }),
      { seed: 2, numRuns: 50 },
    )
  })
})
