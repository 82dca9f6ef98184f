import { runInNewContext } from 'node:vm'
import { InvalidLocaleError } from 'prisma-behaviors'
import { checkTranslations } from 'prisma-behaviors/validators'
import { describe, expect, it } from 'vitest'
import { LIMITS } from '../../src/limits.js'

const found = (value, rules?) => checkTranslations(value, rules).map(({ code, locale }) => [code, locale])

describe('checkTranslations', () => {
  it.each([
    {},
    { en: 'Hello', fr: null, de: '', es: undefined },
    { pt_br: 'Olá 🎉', 'zh-Hant-TW': `'"\\` },
    { 'pt-BR': 'Olá', pt_br: undefined },
    Object.assign(Object.create(null), { en: 'Hello' }),
    runInNewContext('({ en: "Hello" })'),
  ])('accepts %j', (map) => expect(found(map)).toEqual([]))

  it.each([[null], [undefined], ['Hello'], [7], [[]], [new Date()], [new Map()], [new (class Name {})()]])(
    'refuses %j as a map',
    (value) => expect(found(value)).toEqual([['NOT_A_MAP', undefined]]),
  )

  it('gives each problem with its locale', () => {
    const map = { "en'x": 'a', pt_br: 'b', 'pt-BR': 'c', fr: 1, de: 'a\0', es: '\ud83c', it: 'longer', nl: 'd', ar: '' }
    const allowedLocales = ['pt-br', 'fr', 'de', 'es', 'it', 'ar', 'en']
    expect(found(map, { allowedLocales, requiredLocales: ['AR', 'en', 'pt_BR'], maxLength: 5 })).toEqual([
      ['INVALID_LOCALE', "en'x"],
      ['DUPLICATE_LOCALE', 'pt-BR'],
      ['NOT_TEXT', 'fr'],
      ['INVALID_CHARACTER', 'de'],
      ['INVALID_CHARACTER', 'es'],
      ['TEXT_TOO_LONG', 'it'],
      ['LOCALE_NOT_ALLOWED', 'nl'],
      ['LOCALE_REQUIRED', 'ar'],
      ['LOCALE_REQUIRED', 'en'],
    ])
  })

  it('refuses __proto__ as a key', () => {
    expect(found(JSON.parse('{"__proto__": "x"}'))).toEqual([['INVALID_LOCALE', '__proto__']])
  })

  it("refuses Prisma's `set` as a key", () => expect(found({ set: 'x' })).toEqual([['INVALID_LOCALE', 'set']]))

  it('counts characters, not UTF-16 units', () => {
    expect(found({ en: '🎉🎉🎉' }, { maxLength: 3 })).toEqual([])
    expect(found({ en: '🎉🎉ab' }, { maxLength: 3 })).toEqual([['TEXT_TOO_LONG', 'en']])
  })

  it('takes a map at the limit, and refuses a larger one with one problem', () => {
    const map = (size) => Object.fromEntries(Array.from({ length: size }, (_, i) => [`en-x-${i}`, 'a']))
    expect(found(map(LIMITS.localesPerMap))).toEqual([])
    expect(found(map(LIMITS.localesPerMap + 1))).toEqual([['TOO_MANY_LOCALES', undefined]])
  })

  it('does not echo a huge key', () => {
    expect(found({ ['x'.repeat(1e6)]: 'a' })).toEqual([['INVALID_LOCALE', 'x'.repeat(LIMITS.tagLength)]])
  })

  it('throws for a malformed tag in the rules', () => {
    expect(() => checkTranslations({}, { requiredLocales: ['english!'] })).toThrow(InvalidLocaleError)
  })
})
