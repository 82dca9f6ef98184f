import {
  BehaviorsError,
  configureMessages,
  describeError,
  InvalidLocaleError,
  InvalidTranslationError,
  OptimisticLockError,
  withLocale,
} from 'prisma-behaviors'
import { checkTranslations } from 'prisma-behaviors/validators'
import { afterEach, describe, expect, it } from 'vitest'

const stale = { model: 'Product', where: { token: 'secret' }, expectedVersion: 1n, actualVersion: 2n ** 60n }
const conflict = new OptimisticLockError(stale)
const catalogs = {
  fr: {
    messages: { VERSION_CONFLICT: ['{model} : {field} en conflit', '{model} a changé'] },
    models: { Product: 'Le produit' },
    fields: { 'Product.name': 'nom du produit', name: 'nom', price: 'prix' },
  },
  fr_ca: { models: { Product: "L'article" } },
  de: { messages: { VERSION_CONFLICT: ({ model }) => `${model} wurde geändert` }, models: { Product: 'Produkt' } },
}

afterEach(() => configureMessages({}))

describe('describeError', () => {
  it('gives a code, an English message and parameters fit for JSON, without `where`', () => {
    expect(describeError(conflict)).toEqual({
      code: 'VERSION_CONFLICT',
      message: 'Someone else changed this Product. Reload it and try again.',
      params: { model: 'Product', expectedVersion: '1', actualVersion: '1152921504606846976' },
      locale: 'en',
    })
  })

  it.each([
    ['fr', 'fr', 'Le produit a changé'],
    ['fr-CA', 'fr', "L'article a changé"],
    ['ja', 'de', 'Produkt wurde geändert'],
    ['not a tag', 'de', 'Produkt wurde geändert'],
    ['en-GB', 'en', 'Someone else changed this Product. Reload it and try again.'],
  ])('follows the chain from %s to %s', (reader, locale, message) => {
    expect(describeError(conflict, reader, { catalogs, defaultLocale: 'de' })).toMatchObject({ locale, message })
  })

  it('uses the configured catalogs and the current locale', () => {
    configureMessages({ catalogs, fallbackLocales: { br: ['fr'] } })
    expect(withLocale('br', () => describeError(conflict).message)).toBe('Le produit a changé')
    expect(describeError(conflict, 'de').message).toBe('Produkt wurde geändert')
  })

  it('names the fields that did not merge, but not their values', () => {
    const values = { base: 'secret', yours: 'secret', theirs: 'secret' }
    const conflicts = ['name', 'name', 'price', 'constructor'].map((field) => ({ field, ...values }))
    const description = describeError(new OptimisticLockError({ ...stale, conflicts }), 'fr', { catalogs })
    expect(description.message).toBe('Le produit : nom du produit, prix, constructor en conflit')
    expect(description.params.field).toBe('name, price, constructor')
    expect(JSON.stringify(description)).not.toContain('secret')
  })

  it('passes over a text whose parameter is missing', () => {
    const options = { catalogs: { fr: { messages: { INVALID_TRANSLATION: 'Texte {locale} invalide' } } } }
    const message = (place) => describeError(new InvalidTranslationError('', place), 'fr', options).message
    expect(message({ locale: 'de' })).toBe('Texte de invalide')
    expect(message({ field: 'name' })).toBe('The translations of name are not valid.')
  })

  it('lets an English catalog replace a built-in message', () => {
    expect(
      describeError(conflict, 'ja', { catalogs: { en: { messages: { VERSION_CONFLICT: 'Stale' } } } }).message,
    ).toBe('Stale')
  })

  it("leaves placeholders in a user's text alone", () => {
    expect(describeError(new InvalidLocaleError('{locale}$&')).message).toBe('"{locale}$&" is not a locale tag.')
  })

  it('describes a problem from checkTranslations', () => {
    const [problem] = checkTranslations({ en: 'abc' }, { maxLength: 2 })
    expect(describeError(problem).message).toBe('The "en" translation must have at most 2 characters.')
  })

  it("keeps a developer's message from the user", () => {
    expect(describeError(new BehaviorsError('UNSUPPORTED_CALL', 'SELECT 1')).message).toBe(
      'Something went wrong on our side.',
    )
  })

  it.each([new Error('x'), 'x', null, undefined, { code: 'toString', params: {} }])('does not know %j', (error) => {
    expect(describeError(error)).toBeUndefined()
  })
})
