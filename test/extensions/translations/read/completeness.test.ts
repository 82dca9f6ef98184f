import { expect, test } from 'vitest'
import { eachStorage } from './storages.js'

eachStorage((t, s) => {
  const rows = [
    { name: { en: 'Laptop', fr: 'Portable' }, text: { en: 'Light', fr: '' }, rank: 1 },
    { name: { en: 'Mouse' }, text: { fr: 'Sans fil' }, rank: 1 },
    { name: { en: 'Desk', fr: 'Bureau' }, text: { fr: 'Large' }, rank: 2 },
  ]

  test('works on rows from $allLocales()', async () => {
    await s.seed(rows)
    const delegate = t.db[s.model]
    const row = await t.db.$allLocales()[s.model].findUnique({ where: { id: 1 } })
    expect(delegate.getTranslatableAttributes()).toEqual(['name', 'text'])
    expect(delegate.translate(row, 'fr')).toEqual({ ...row, name: 'Portable', text: 'Light' })
    expect(t.db.$locale('fr', { fallback: false })[s.model].translate({ text: row.text })).toEqual({ text: null })
    expect(delegate.getTranslationCompleteness(row, ['en', 'fr'])).toEqual({
      name: { en: true, fr: true },
      text: { en: true, fr: false },
    })
    expect([delegate.isFullyTranslated(row, ['en']), delegate.isFullyTranslated(row, ['en', 'fr'])]).toEqual([
      true,
      false,
    ])
    expect(() => delegate.isFullyTranslated(delegate.translate(row), ['en'])).toThrow(/\$allLocales/)
  })

  test('counts coverage, within the filters of other extensions', async () => {
    await s.seed(rows)
    expect(await t.db[s.model].translationCoverage({ locales: ['en', 'fr', 'ja'] })).toEqual({
      total: 3,
      fields: { name: { en: 3, fr: 2, ja: 0 }, text: { en: 1, fr: 2, ja: 0 } },
      complete: { en: 1, fr: 1, ja: 0 },
    })
    const tenant = t.db.$extends({
      query: { $allOperations: ({ args, query }) => query({ ...args, where: { ...args.where, rank: 1 } }) },
    })
    const [counted] = await tenant.$transaction([
      tenant[s.model].translationCoverage({ locales: ['fr'], where: { id: { gt: 1 } } }),
    ])
    expect(counted).toEqual({ total: 1, fields: { name: { fr: 0 }, text: { fr: 1 } }, complete: { fr: 0 } })
    await expect(t.db[s.model].translationCoverage({})).rejects.toThrow(/must be a list/)
  })
})
