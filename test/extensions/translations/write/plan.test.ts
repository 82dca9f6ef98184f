import { InvalidLocaleError, InvalidTranslationError, OptimisticLockError, withLocale } from 'prisma-behaviors'
import { describe, expect, it } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { deepFreeze, failure, race, times } from '../../../support/outcomes.js'

const where = { id: 1 }

eachDatabase('translations', (t) => {
  describe.each(['product', 'article', 'page', 'tag'])('%s', (model) => {
    const maps = async (field = 'name') =>
      (await t.db.$allLocales()[model].findMany({ orderBy: { id: 'asc' } })).map((row) => row[field])
    const create = (data, db = t.db) => db[model].create({ data: { id: 1, ...data } })
    const update = (data, db = t.db) => db[model].update({ where, data })

    it('writes text in the current locale, and reads it back there', async () => {
      expect(await create({ name: 'Chaise' }, t.db.$locale('fr'))).toMatchObject({ name: 'Chaise', text: null })
      expect(await withLocale('pt_br', () => update({ name: { set: 'Cadeira' } }))).toMatchObject({ name: 'Cadeira' })
      expect(await update({ name: 'Chair' })).toMatchObject({ name: 'Chair' })
      expect(await maps()).toEqual([{ en: 'Chair', fr: 'Chaise', 'pt-BR': 'Cadeira' }])
    })

    it('touches only the locales and fields that a write names', async () => {
      await create(
        deepFreeze({ name: { en: 'Chair', fr: 'Chaise', es: 'Silla', sv: 'Stol' }, text: { fr: 'En bois' } }),
      )
      await update(deepFreeze({ name: { FR: null, es: '', sv: undefined, pt: 'd\'água "%\\ 🪑' } }))
      await update({ text: 'Aus Holz', rank: 1 }, t.db.$locale('de'))
      expect([await maps(), await maps('text')]).toEqual([
        [{ en: 'Chair', sv: 'Stol', pt: 'd\'água "%\\ 🪑' }],
        [{ fr: 'En bois', de: 'Aus Holz' }],
      ])
      await update({ name: null })
      await update({ text: t.Prisma.DbNull })
      expect([await maps(), await maps('text')]).toEqual([[{ sv: 'Stol', pt: 'd\'água "%\\ 🪑' }], [{}]])
    })

    it('sets, replaces and forgets, each bumping the version and updatedAt', async () => {
      await create({ name: { en: 'Chair', fr: 'Chaise' }, text: { fr: 'En bois', de: 'Aus Holz' } })
      const steps = [
        [
          'setTranslations',
          { data: { name: { de: 'Stuhl' } } },
          { en: 'Chair', fr: 'Chaise', de: 'Stuhl' },
          { fr: 'En bois', de: 'Aus Holz' },
        ],
        [
          'forgetTranslations',
          { locale: 'DE', fields: ['name'] },
          { en: 'Chair', fr: 'Chaise' },
          { fr: 'En bois', de: 'Aus Holz' },
        ],
        ['forgetTranslations', { locale: 'fr' }, { en: 'Chair' }, { de: 'Aus Holz' }],
        ['replaceTranslations', { data: { name: { es: 'Silla' } } }, { es: 'Silla' }, { de: 'Aus Holz' }],
      ] as const
      for (const [index, [method, args, name, text]] of steps.entries()) {
        await t.prisma[model].update({ where, data: { updatedAt: new Date(0) } })
        const [row] = await t.db.$transaction([
          t.db.$allLocales()[model][method]({ where: { id: 1, version: index + 1 }, ...args }),
        ])
        expect({ name: row.name, text: row.text, version: row.version }).toEqual({ name, text, version: index + 2 })
        expect(row.updatedAt.getTime()).toBeGreaterThan(0)
      }
      await expect(t.db[model].setTranslations({ where: { id: 1, version: 1 }, data: { name: 'x' } })).rejects.toThrow(
        OptimisticLockError,
      )
      expect(await failure(t.db[model].setTranslations({ where, data: { rank: 1 } }))).toMatchObject({
        code: 'INVALID_ARGUMENT',
      })
      expect(await failure(t.db[model].setTranslations({ where: { id: 9 }, data: { name: 'x' } }))).toMatchObject({
        code: 'P2025',
      })
      expect(await maps()).toEqual([{ es: 'Silla' }])
    })

    it('writes through createMany, updateMany and upsert', async () => {
      const { [model]: french } = t.db.$locale('fr')
      expect(
        await french.createMany({
          data: [{ name: 'Un', rank: 1 }, { rank: 2 }, { name: { en: 'Three', de: 'Drei' } }],
        }),
      ).toEqual({ count: 3 })
      expect(await french.updateMany({ where: { rank: { not: 1 } }, data: { name: 'Autre' } })).toEqual({ count: 2 })
      expect(await french.updateMany({ where: { rank: 9 }, data: { name: 'Aucun' } })).toEqual({ count: 0 })
      const upsert = () =>
        french.upsert({
          where: { sku: 'x' },
          create: { sku: 'x', rank: 3, name: 'Neuf' },
          update: { name: { de: 'Alt' } },
        })
      expect([await upsert(), await upsert()]).toMatchObject([
        { name: 'Neuf', version: 1 },
        { name: 'Neuf', version: 2 },
      ])
      expect(
        await t.db.$allLocales()[model].findMany({ orderBy: { rank: 'asc' }, select: { name: true, version: true } }),
      ).toEqual([
        { name: { en: 'Three', de: 'Drei', fr: 'Autre' }, version: 2 },
        { name: { fr: 'Un' }, version: 1 },
        { name: { fr: 'Autre' }, version: 2 },
        { name: { fr: 'Neuf', de: 'Alt' }, version: 2 },
      ])
    })

    it.runIf(t.provider !== 'mysql')('returns resolved rows from the AndReturn calls', async () => {
      const { [model]: french } = t.db.$locale('fr')
      const select = { name: true }
      expect(
        await french.createManyAndReturn({
          data: [
            { id: 2, name: 'Deux' },
            { id: 1, name: { en: 'One' } },
          ],
          select,
        }),
      ).toEqual([{ name: 'Deux' }, { name: 'One' }])
      expect(await french.updateManyAndReturn({ where, data: { name: 'Un' }, select })).toEqual([{ name: 'Un' }])
    })

    it.runIf(t.provider !== 'sqlite')('leaves the translations of a skipped duplicate alone', async () => {
      await create({ name: { fr: 'Ancien' } })
      const data = [1, 2, 2].map((id, index) => ({ id, name: { fr: `Nouveau ${index}` } }))
      expect(await t.db[model].createMany({ data, skipDuplicates: true })).toEqual({ count: 1 })
      expect(await maps()).toEqual([{ fr: 'Ancien' }, { fr: 'Nouveau 1' }])
    })

    it('writes in every nested form', async () => {
      const { shop } = t.db.$locale('fr')
      const nested = (write) => shop.update({ where, data: { [`${model}s`]: write } })
      await shop.create({
        data: {
          id: 1,
          [`${model}s`]: { create: { id: 1, name: 'Un' }, createMany: { data: [{ id: 2, name: { en: 'Two' } }] } },
        },
      })
      await nested({
        connectOrCreate: { where: { id: 3 }, create: { id: 3, name: 'Trois' } },
        update: { where, data: { name: { de: 'Eins' } } },
      })
      await nested({
        upsert: { where: { id: 2 }, create: {}, update: { name: 'Deux' } },
        updateMany: { where: {}, data: { name: { es: 'x' } } },
      })
      expect(await maps()).toEqual([
        { fr: 'Un', de: 'Eins', es: 'x' },
        { en: 'Two', fr: 'Deux', es: 'x' },
        { fr: 'Trois', es: 'x' },
      ])
    })

    it.each([
      [{ "en'x": 'a' }, InvalidLocaleError],
      [JSON.parse('{"__proto__": "a"}'), InvalidLocaleError],
      [{ es: 'not allowed' }, InvalidLocaleError],
      [5, InvalidTranslationError],
      [['a'], InvalidTranslationError],
      [new Date(), InvalidTranslationError],
      [{ fr: 5 }, InvalidTranslationError],
      [{ fr: { a: 'b' } }, InvalidTranslationError],
      [{ fr: 'a', FR: 'b' }, InvalidTranslationError],
      ['a\0b', InvalidTranslationError],
      ['a\ud800', InvalidTranslationError],
    ])('refuses %j, and stores nothing', async (name, type) => {
      const db = t.prisma.$extends(t.translatable.configure({ locales: ['en', 'fr'] }))
      const statements = await t.statements(async () => {
        const error = await failure(create({ text: 'fine', name }, db))
        expect(error).toBeInstanceOf(type)
        expect(error.params).toMatchObject({ field: 'name' })
      })
      expect(statements).toEqual([])
      await failure(db.shop.create({ data: { [`${model}s`]: { create: [{ name: 'fine' }, { name }] } } }))
      expect([await t.prisma.shop.count(), await maps()]).toEqual([0, []])
    })

    it.each([
      ['on their own', (db, write) => write(db)],
      [
        'in transactions',
        (db, write) => db.$transaction((tx) => tx[model].findMany({ include: { shop: true } }).then(() => write(tx))),
      ],
    ])('keeps every locale that racing writers add %s', async (_, run: any) => {
      // Without the version's lock, which would hide a missing one here.
      const db = t.prisma.$extends(t.translatable)
      const locales = ['de', 'fr', 'es', 'sv', 'pt', 'zh', 'fr', 'fr']
      for (let id = 1; id <= 3; id++) {
        await create({ id, name: 'Chair' })
        const write = (locale) => (client) =>
          client[model].update({ where: { id }, data: { name: { [locale]: locale } } })
        expect((await race(locales.length, (index) => run(db, write(locales[index])))).errors).toEqual([])
      }
      expect(await maps()).toEqual(
        times(3, () => ({ en: 'Chair', ...Object.fromEntries(locales.map((locale) => [locale, locale])) })),
      )
    })

    it.runIf(t.provider !== 'sqlite')(
      'sees, inside a transaction, the locales that were committed after it began',
      async () => {
        await create({ name: { fr: 'Chaise' } })
        await t.db.$transaction(async (tx) => {
          await tx[model].findMany()
          await update({ name: { de: 'Stuhl', es: 'Silla' }, text: { fr: 'En bois' } })
          await update({ name: { es: 'Sillón' } }, tx)
          await update({ name: { de: null, fr: null } }, tx)
        })
        expect([await maps(), await maps('text')]).toEqual([[{ es: 'Sillón' }], [{ fr: 'En bois' }]])
      },
    )

    it.runIf(t.provider === 'mysql')(
      'announces the text that a write replaced, whatever the snapshot shows',
      async () => {
        const events = []
        const db = t.prisma.$extends(t.translatable.configure({ onEvent: (event) => events.push(event) }))
        await create({ name: { fr: 'Un' } })
        await db.$transaction(async (tx) => {
          await tx[model].findMany()
          await update({ name: { fr: 'Deux', es: 'Dos' } })
          await update({ name: { fr: 'Un', es: 'Uno' } }, tx)
        })
        expect(events).toMatchObject([{ oldValue: 'Deux' }, { oldValue: 'Dos' }])
      },
    )

    it('announces each changed text after the commit', async () => {
      const events = []
      const db = t.prisma.$extends(t.behaviors.configure({ translatable: { onEvent: (event) => events.push(event) } }))
      await db.$transaction(async (tx) => {
        await tx[model].createMany({ data: [{ id: 1, name: { en: 'Chair', fr: 'Chaise' } }] })
        await update({ name: { en: 'Chair', fr: null, de: 'Stuhl' } }, tx)
        await failure(update({ name: 'Stale', version: 1 }, tx))
        await tx[model].updateMany({ data: { name: 'Seat' } })
        expect(events).toEqual([])
      })
      expect(events.map(({ locale, oldValue, newValue }) => [locale, oldValue, newValue])).toEqual([
        ['en', null, 'Chair'],
        ['fr', null, 'Chaise'],
        ['fr', 'Chaise', null],
        ['de', null, 'Stuhl'],
        ['en', 'Chair', 'Seat'],
      ])
      expect(events[4]).toMatchObject({
        type: 'translatable.translation-set',
        key: 'name',
        entity: { id: 1, version: 3 },
      })
    })
  })
})
