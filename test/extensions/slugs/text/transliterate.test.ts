import { expect, test } from 'vitest'
import { transliterate } from '../../../../src/extensions/slugs/text/transliterate.js'

test.each([
  ['Привет', 'Privet'],
  ['  Привет,\tмир! (2)\n', '  Privet,\tmir! (2)\n'],
  ['Жук ЖУК НОЖ Я', 'Zhuk ZHUK NOZH Ya'],
  ['Über ÜBER MENÜ Æon', 'Ueber UEBER MENUE Aeon'],
  ['Ουρανός ΟΥΡΑΝΟΣ', 'Ouranos OURANOS'],
  ['你好，世界abc', 'Ni Hao,Shi Jie abc'],
  ['“Café” — 5 € ™ 👨‍👩‍👧 ❤️', '“Cafe” — 5 € ™ 👨‍👩‍👧 ❤️'],
  ['𝐁u\u0308\u00adcher', 'Buecher'],
])('%j is %j', (text, latin) => expect(transliterate(text)).toBe(latin))

test('follows the locale, in any case', () => {
  expect(transliterate('Özgür İş', { locale: 'tr' })).toBe('Ozgur Is')
  expect(transliterate('Юрій ЮРІЙ Згода ЗГОДА', { locale: 'uk' })).toBe('Yurii YURII Zghoda ZGHODA')
})

test('refuses what is not a text, options or a locale', () => {
  expect(() => transliterate(undefined as any)).toThrow('The text to transliterate must be a string')
  expect(() => transliterate('a', 'de' as any)).toThrow('The options must be an object')
  expect(() => transliterate('a', { locale: 'not a tag' })).toThrow('is not a locale tag')
})

test('keeps the syllables of a long text apart', () => {
  expect(transliterate('你好'.repeat(5000))).toBe(Array(5000).fill('Ni Hao').join(' '))
})
