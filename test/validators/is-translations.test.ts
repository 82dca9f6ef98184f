import { IsOptional, ValidateNested, validateSync } from 'class-validator'
import { configureMessages, InvalidLocaleError, withLocale } from 'prisma-behaviors'
import { IsTranslations } from 'prisma-behaviors/validators'
import { afterEach, describe, expect, it } from 'vitest'
import { messagesOf } from './messages-of.js'

const PLAIN = 'Must be a valid translation map (e.g. { "en": "Hello", "fr": "Bonjour" })'

afterEach(() => configureMessages({}))

describe('@IsTranslations', () => {
  it.each([{}, { en: 'Hello', fr: null }])('accepts %j', (map) => expect(messagesOf(map, IsTranslations())).toEqual([]))

  it.each([['Hello'], [null], [undefined], [['en']], [{ en: 1 }], [{ en: { a: 'b' } }], [{ 'not a tag': 'x' }]])(
    'refuses %j with the documented message',
    (value) => expect(messagesOf(value, IsTranslations())).toEqual([PLAIN]),
  )

  it.each([{ en: 'a' }, { en: 'a', ar: '' }, { en: 'a', ar: null }, 'text'])(
    'names the required locales for %j',
    (value) => {
      expect(messagesOf(value, IsTranslations({ requiredLocales: ['en', 'ar'] }))).toEqual([
        'Must be a valid translation map with required locales: en, ar',
      ])
    },
  )

  it('applies allowedLocales and maxLength', () => {
    const decorator = IsTranslations({ allowedLocales: ['en'], maxLength: 3 })
    expect([{ en: 'abc' }, { en: 'abcd' }, { fr: 'a' }].map((map) => messagesOf(map, decorator))).toEqual([
      [],
      [PLAIN],
      [PLAIN],
    ])
  })

  it('works with @IsOptional and a custom message', () => {
    expect(messagesOf(undefined, IsOptional(), IsTranslations())).toEqual([])
    expect(messagesOf(1, IsOptional(), IsTranslations({}, { message: '$property is wrong' }))).toEqual([
      'name is wrong',
    ])
  })

  it('with `each`, checks the items and describes the bad one', () => {
    const decorator = IsTranslations({ detailed: true, requiredLocales: ['en'] }, { each: true })
    expect(messagesOf([{ en: 'a' }, { en: 'b' }], decorator)).toEqual([])
    expect(messagesOf([{ en: 'a' }, { fr: 1 }], decorator)).toEqual([
      'The "fr" translation must be text or null. The "en" translation is required.',
    ])
  })

  it('works in a nested DTO', () => {
    class Variant {
      name = { en: 1 }
    }
    class Product {
      variants = [new Variant()]
    }
    IsTranslations()(Variant.prototype, 'name')
    ValidateNested()(Product.prototype, 'variants')
    expect(validateSync(new Product())[0].children[0].children[0].constraints).toEqual({ isTranslations: PLAIN })
  })

  it('speaks the current locale', () => {
    const fr = { messages: { IS_TRANSLATIONS_REQUIRED: '{field} : il faut {required}' }, fields: { name: 'Nom' } }
    configureMessages({ catalogs: { fr } })
    const decorator = IsTranslations({ requiredLocales: ['en'] })
    expect(withLocale('fr-CA', () => messagesOf({}, decorator))).toEqual(['Nom : il faut en'])
    expect(withLocale('fr-CA', () => messagesOf(1, IsTranslations()))).toEqual([PLAIN])
  })

  it('refuses a malformed option when the class is defined', () => {
    expect(() => IsTranslations({ allowedLocales: ['en us'] })).toThrow(InvalidLocaleError)
  })
})
