import { expect, test } from 'vitest'
import {
  getMissingLocales,
  getTranslatedLocales,
  getTranslation,
  hasTranslation,
} from '../../../src/extensions/translations/maps.js'
import { InvalidLocaleError } from '../../../src/index.js'

const map = { en: 'Laptop', pt: 'Portátil', zh_hant: '筆電', zh: '笔记本', fr: '', de: null }

test.each([
  ['en', undefined, 'Laptop'],
  ['pt_br', undefined, 'Portátil'],
  ['zh-TW', undefined, '筆電'],
  ['fr', undefined, 'Laptop'],
  ['de', { fallback: false }, null],
  ['de', { fallbackLocales: ['pt'] }, 'Portátil'],
  ['de', { defaultLocale: 'es' }, null],
  ['de', { defaultLocale: 'es', fallbackAny: true }, 'Laptop'],
  ['de', { defaultLocale: 'es', fallbackAny: true, locales: ['es', 'zh', 'en'] }, '笔记本'],
])('getTranslation in %s with %j', (locale, options, text) => {
  expect(getTranslation(map, locale, options)).toBe(text)
})

test('empty and null texts are missing, and keys are read in any spelling', () => {
  expect(getTranslatedLocales(map)).toEqual(['en', 'pt', 'zh-Hant', 'zh'])
  expect(['zh-Hant', 'fr', 'de', 'pt-BR'].map((locale) => hasTranslation(map, locale))).toEqual([
    true,
    false,
    false,
    false,
  ])
  expect(getMissingLocales(map, ['EN', 'fr', 'de', 'pt_br'])).toEqual(['fr', 'de', 'pt_br'])
})

test('no map is an empty one', () => {
  expect(getTranslation(null, 'en')).toBeNull()
  expect(getTranslatedLocales(undefined)).toEqual([])
})

test('bad locales are refused', () => {
  expect(() => getTranslation(map, '__proto__')).toThrow(InvalidLocaleError)
  expect(() => hasTranslation(map, "en'x")).toThrow(InvalidLocaleError)
  expect(() => getMissingLocales(map, 'en' as any)).toThrow(/must be a list/)
})
