import { describe, expect, test, vi } from 'vitest'
import { BehaviorsError } from '../../../../src/errors/behaviors-error.js'
import { InvalidLocaleError } from '../../../../src/errors/translation-errors.js'
import { slugify, type SlugifyOptions } from '../../../../src/extensions/slugs/text/slugify.js'

const pin = (rows: [text: string, slug: string, options?: SlugifyOptions][], shared: SlugifyOptions = {}) =>
  test.each(rows)('%j is %j', (text, slug, options = {}) => expect(slugify(text, { ...shared, ...options })).toBe(slug))

describe('options', () => {
  pin([
    ['Hello World!', 'hello-world'],
    ['Hello World', 'hello_world', { separator: '_' }],
    ['Hello World', 'helloworld', { separator: '' }],
    ['Hello big World', 'hello$&big$&world', { separator: '$&' }],
    ['Hello World', 'hello', { separator: '_', maxLength: 10 }],
    ['Hello World', 'hello', { separator: '', maxLength: 7 }],
    ['Hello World', 'hello', { separator: '--', maxLength: 11 }],
    ['This is a very long article title', 'this-is-a-very-long', { maxLength: 20 }],
    ['This is a very long article title', 'this-is-a-very-long', { maxLength: 19 }],
    ['This is a very long article title', 'this-is-a-very', { maxLength: 18 }],
    ['abcdefghij', 'abcdefgh', { maxLength: 8 }],
    ['Über ÜBER Жук', 'Ueber-UEBER-Zhuk', { lowercase: false }],
    ['café résumé', 'cafe-resume'],
    ['café résumé', 'caf-rsum', { transliterate: false }],
    ['cafe\u0301 — Привет ok', 'caf-ok', { transliterate: false }],
    ['A b', 'a-b', { separator: undefined, maxLength: undefined, lowercase: undefined, locale: undefined }],
  ])

  test('the default length is 255', () => expect(slugify('a'.repeat(300))).toHaveLength(255))
})

describe('word breaks', () => {
  pin([
    ['Don’t stop: foo_bar/baz', 'dont-stop-foo-bar-baz'],
    ["Don't Don´t Don＇t Hawaiʻi", 'dont-dont-dont-hawaii'],
    ['Rick 1900', 'rick-1900'],
    ['  --a\t\n.b--  ', 'a-b'],
    ['Tom & Jerry: 100% $5 €6 ♥ a|b', 'tom-jerry-100-5-6-a-b'],
    ['Acme™ Tools® №5 ₨9', 'acme-tools-5-9'],
    ['one—two…three、four', 'one-two-three-four'],
    ['Party 🎉', 'party'],
    ['a👨‍👩‍👧b ℹ️ 1️⃣', 'a-b-1'],
    ['🎉', ''],
    ['?!…', ''],
    ['', ''],
    ['iPhone手机15', 'iphone-shou-ji-15'],
    ['a\0b\ud800c\udc00d', 'a-b-c-d'],
  ])
})

describe('normalisation', () => {
  pin([
    ['Bücher', 'buecher'],
    ['Bu\u0308cher', 'buecher'],
    ['Ｆｕｌｌ　１２', 'full-12'],
    ['𝐁𝐨𝐥𝐝 𝓈𝒸𝓇𝒾𝓅𝓉 Ⓐⓑ ᴛɪɴʏ', 'bold-script-ab-tiny'],
    ['ﬁnal oﬃce Ĳssel', 'final-office-ijssel'],
    ['\ufeffco\u00adop\u200der\u200bate\u202e', 'cooperate'],
    ['Bu\u00ad\u0308cher', 'buecher'],
    ['1½ m²', '1-1-2-m2'],
    ['col·legi', 'collegi'],
    ['ภาษา\u200bไทย', 'phasa-thai'],
  ])
})

describe('unicode', () => {
  pin(
    [
      ['Привет, мир!', 'привет-мир'],
      ['Привет, мир!', 'Привет-мир', { lowercase: false }],
      ['Bu\u0308cher Straße', 'bücher-straße'],
      ['你好，世界', '你好-世界'],
      ['ｶﾞｲﾄﾞ・コーヒー', 'ガイド-コーヒー'],
      ['नमस्ते दुनिया', 'नमस्ते-दुनिया'],
      ['น้ำ ㅋㅋ Երևան', 'น้ำ-ㅋㅋ-երևան'],
      ['مـرحـبا بالعالم', 'مرحبا-بالعالم'],
      ['ΟΔΟΣ.ΣΟΦΟΣ', 'οδος.σοφος', { separator: '.' }],
      ['İstanbul IRMAK', 'istanbul-irmak'],
      ['İstanbul IRMAK', 'istanbul-ırmak', { locale: 'tr-TR' }],
      ['\u0301a \u0301b ❤️', 'a-b'],
      ['a\0b \ud840\u00ad\udc00', 'a-b'],
      ['𠮷𠮷𠮷', '𠮷𠮷', { maxLength: 2 }],
      ['दुनिया', 'दु', { maxLength: 3 }],
    ],
    { unicode: true },
  )
})

describe('a transliterator', () => {
  test('gets the whole text once, composed, and its result is made a slug', () => {
    const transliterator = vi.fn((text: string) => text.replace('&', 'AND').replace('ü', 'u/'))
    expect(slugify('Bu\u0308cher & café ♥', { transliterator })).toBe('bu-cher-and-caf')
    expect(transliterator.mock.calls).toEqual([['Bücher & café ♥']])
  })

  test('gets ASCII too', () => expect(slugify('a&b', { transliterator: (t) => t.replace('&', 'n') })).toBe('anb'))

  test('is not used where nothing is transliterated', () => {
    const transliterator = () => 'other'
    expect(slugify('café', { transliterator, transliterate: false })).toBe('caf')
    expect(slugify('café', { transliterator, unicode: true })).toBe('café')
  })
})

describe('refusals', () => {
  test.each<[any, any, string]>([
    [null, {}, 'The text of a slug must be a string, not null.'],
    [42, {}, 'must be a string, not 42'],
    ['a', null, 'The options must be an object'],
    ['a', '_', 'The options must be an object'],
    ...['x', '1', '/', ' ', '%', '#', '?', "'", '–', 1, null].map((separator): [any, any, string] => [
      'a',
      { separator },
      '`separator`',
    ]),
    ...[0, -1, 1.5, NaN, '5', null].map((maxLength): [any, any, string] => ['a', { maxLength }, '`maxLength`']),
    ['a', { lowercase: 'no' }, '`lowercase`'],
    ['a', { transliterate: 0 }, '`transliterate`'],
    ['a', { unicode: 1 }, '`unicode`'],
    ['a', { transliterator: 'x' }, '`transliterator`'],
    ['a', { transliterator: async () => 'x' }, 'The result of `transliterator` must be a string'],
  ])('%j with %j', (text, options, message) => {
    expect(() => slugify(text, options)).toThrow(BehaviorsError)
    expect(() => slugify(text, options)).toThrow(message)
  })

  test.each(["en'x", '__proto__', ''])('the locale %j', (locale) => {
    expect(() => slugify('a', { locale })).toThrow(InvalidLocaleError)
  })
})

describe('a text of megabytes', () => {
  const huge = (unit: string) => unit.repeat(10_000_000 / Buffer.byteLength(unit))

  test.each(['a', 'word ', 'Жук ', '你', '한', 'ก', 'कि'])('of %j gives the slug of its start', (unit) => {
    for (const unicode of [false, true]) {
      const slug = slugify(huge(unit), { unicode })
      expect(slug).toBe(slugify(unit.repeat(300), { unicode }))
      expect(slug.length).toBeGreaterThan(250)
    }
  })

  test.each([' ', '🎉', '\u0323\u0301', '\uff9e\u0301', '\ud800'])('of %j is read to its last word', (unit) => {
    for (const unicode of [false, true]) expect(slugify(`first ${huge(unit)} last`, { unicode })).toBe('first-last')
  })

  test('keeps 30 marks on a letter', () => {
    expect(slugify(`x${huge('\u0301')}`, { unicode: true })).toBe(`x${'\u0301'.repeat(30)}`)
  })
})
