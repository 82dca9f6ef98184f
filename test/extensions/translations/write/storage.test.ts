// What each storage leaves in the database. Users keep these rows, so every later release must read them.
import { InvalidLocaleError, InvalidTranslationError } from 'prisma-behaviors'
import { expect, it } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { failure, times } from '../../../support/outcomes.js'

const where = { id: 1 }
const manyLocales = (count) => Object.fromEntries(times(count, (index) => [`en-x-${index}`, `Text ${index}`]))

eachDatabase('translations', (t) => {
  it('stores a JSON map of canonical tags, and keeps what it was not asked to change', async () => {
    await t.prisma.product.create({ data: { id: 1, name: { pt_BR: 'Velho', zh_hant: '椅', note: 5 }, text: 'Plain' } })
    await t.db.product.update({ where, data: { name: { 'pt-br': 'Novo' }, text: { fr: 'Simple' } } })
    expect(await t.prisma.product.findFirst({ select: { name: true, text: true } })).toEqual({
      name: { 'pt-BR': 'Novo', zh_hant: '椅', note: 5 },
      text: { en: 'Plain', fr: 'Simple' },
    })
  })

  it('stores one row per locale, and deletes a row that has no text left', async () => {
    const rows = () =>
      t.prisma.articleTranslation.findMany({ select: { locale: true, name: true, text: true }, orderBy: { id: 'asc' } })
    await t.prisma.article.create({ data: { id: 1, translations: { create: { locale: 'pt_BR', name: 'Velho' } } } })
    await t.db.article.update({
      where,
      data: { name: { 'pt-BR': 'Novo', fr: 'Nom', de: null }, text: { fr: 'Texte' } },
    })
    expect(await rows()).toEqual([
      { locale: 'pt_BR', name: 'Novo', text: null },
      { locale: 'fr', name: 'Nom', text: 'Texte' },
    ])
    await t.db.article.update({ where, data: { name: { 'pt-BR': null, fr: null } } })
    expect(await rows()).toEqual([{ locale: 'fr', name: null, text: 'Texte' }])
  })

  it('keeps the default locale in the base column, and in its row too where there is one', async () => {
    const stored = () =>
      t.prisma.page.findFirst({ select: { name: true, texts: { select: { languageCode: true, name: true } } } })
    await t.db.page.create({ data: { id: 1, name: 'Home' } })
    expect(await stored()).toEqual({ name: 'Home', texts: [] })
    expect(await t.db.page.update({ where, data: { text: 'Welcome' } })).toMatchObject({
      name: 'Home',
      text: 'Welcome',
    })
    await t.db.page.update({ where, data: { name: 'Start' } })
    expect(await stored()).toEqual({ name: 'Start', texts: [{ languageCode: 'en', name: 'Start' }] })
  })

  it('checks the locale of a translation row that the caller writes', async () => {
    const create = (locale) =>
      t.db.article.create({ data: { name: { 'pt-BR': 'Nome' }, translations: { create: { locale, text: 'Texto' } } } })
    await expect(create('no such')).rejects.toThrow(InvalidLocaleError)
    await create('pt_br')
    expect(await t.prisma.articleTranslation.findMany()).toMatchObject([
      { locale: 'pt-BR', name: 'Nome', text: 'Texto' },
    ])
  })

  it('stores columns, and refuses a locale without one, or two texts for one', async () => {
    await t.db.tag.create({ data: { id: 1, name: { fr: 'Nom', de: 'Name' } } })
    await t.db.tag.update({ where, data: { name: { fr: null, de: null, it: null }, nameEs: 'Nombre' } })
    expect(await t.prisma.tag.findFirst()).toMatchObject({ nameFr: null, nameDe: '', nameEs: 'Nombre' })
    expect(await failure(t.db.tag.update({ where, data: { name: { it: 'Nome' } } }))).toMatchObject({
      code: 'LOCALE_NOT_ALLOWED',
    })
    await expect(t.db.tag.update({ where, data: { name: 'One', nameEn: 'Other' } })).rejects.toThrow(
      InvalidTranslationError,
    )
  })

  it.each(['product', 'article'])('takes 500 locales in a %s, and refuses more than the limit', async (model) => {
    const { [model]: all } = t.db.$allLocales()
    expect((await all.create({ data: { id: 1, name: manyLocales(500) } })).name).toEqual(manyLocales(500))
    expect(await failure(all.update({ where, data: { name: manyLocales(1001) } }))).toMatchObject({
      code: 'LIMIT_EXCEEDED',
    })
    expect((await all.replaceTranslations({ where, data: { name: { fr: 'Seul' } } })).name).toEqual({ fr: 'Seul' })
  })

  it.each(['product', 'article'])('writes more rows of %s than one statement can name', async (model) => {
    await t.db[model].createMany({
      data: times(1200, (index) => ({ id: index + 1, name: { de: `Nr. ${index + 1}` } })),
    })
    expect(await t.db[model].updateMany({ data: { name: { fr: 'Tous' } } })).toEqual({ count: 1200 })
    expect((await t.db.$allLocales()[model].findUnique({ where: { id: 1200 } })).name).toEqual({
      de: 'Nr. 1200',
      fr: 'Tous',
    })
  })
})
