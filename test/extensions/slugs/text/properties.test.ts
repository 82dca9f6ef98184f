import fc from 'fast-check'
import { expect, test } from 'vitest'
import { slugify, type SlugifyOptions } from '../../../../src/extensions/slugs/text/slugify.js'
import { truncateSlug } from '../../../../src/extensions/slugs/text/truncate.js'

const RUNS = { seed: 20_240_229, numRuns: 20_000 }

const between = (min: number, max: number) => fc.integer({ min, max }).map((code) => String.fromCodePoint(code))
const texts = fc.string({
  maxLength: 40,
  size: 'max',
  unit: fc.oneof(
    between(0x20, 0x7e),
    fc.constantFrom(
      ..." -_.'’İIıΣßŉl·\0\u00ad\u200d\u0301\u0307\u0323\u0345\ufe0f\uff9eำ\u1100\u1161你한🎉",
      '\ud840',
      '\udc00',
    ),
    between(0x80, 0x6ff),
    between(0x900, 0x11ff),
    between(0x1e00, 0x33ff),
    between(0, 0x1ffff),
  ),
})
const options = fc.record(
  {
    separator: fc.constantFrom('-', '_', '', '.', '--', '-_-', '$&'),
    maxLength: fc.integer({ min: 1, max: 60 }),
    lowercase: fc.boolean(),
    transliterate: fc.boolean(),
    transliterator: fc.constant((text: string) => text.replaceAll('&', ' änd ')),
    locale: fc.constantFrom('de', 'tr', 'sv', 'da', 'uk', 'bg', 'sr', 'vi', 'fa', 'en-US'),
    unicode: fc.boolean(),
  },
  { requiredKeys: [] },
)

function isWellFormed(slug: string, { separator = '-', maxLength = 255, lowercase = true, unicode }: SlugifyOptions) {
  const word = unicode ? /^[\p{L}\p{N}][\p{L}\p{M}\p{N}]*$/u : /^[a-zA-Z0-9]+$/
  const words = slug === '' ? [] : separator === '' ? [slug] : slug.split(separator)
  return (
    words.every((each) => word.test(each)) &&
    [...slug].length <= maxLength &&
    slug === slug.normalize('NFC') &&
    (!lowercase || slug === slug.toLowerCase())
  )
}

test('a slug is words of allowed characters between single separators, within maxLength', () => {
  fc.assert(
    fc.property(texts, options, (text, chosen) => isWellFormed(slugify(text, chosen), chosen)),
    RUNS,
  )
})

test('a slug is its own slug', () => {
  fc.assert(
    fc.property(texts, options, (text, chosen) => {
      const slug = slugify(text, chosen)
      return slugify(slug, { ...chosen, transliterator: undefined }) === slug
    }),
    RUNS,
  )
})

test('composed and decomposed text give one slug', () => {
  fc.assert(
    fc.property(
      texts,
      options,
      (text, chosen) => slugify(text.normalize('NFD'), chosen) === slugify(text.normalize('NFC'), chosen),
    ),
    RUNS,
  )
})

test('reading only the start of a long text gives what cutting its whole slug gives', () => {
  fc.assert(
    fc.property(texts, options, (unit, { separator, maxLength = 255, ...rest }) => {
      const text = `${unit} `.repeat(60)
      const chosen = { ...rest, separator: separator || '-' }
      const whole = slugify(text, { ...chosen, maxLength: Infinity })
      return slugify(text, { ...chosen, maxLength }) === truncateSlug(whole, maxLength, chosen.separator)
    }),
    { ...RUNS, numRuns: 1000 },
  )
})

test.each([{}, { unicode: true }])('every character gives a well-formed, stable slug with %j', (chosen) => {
  const faulty = []
  for (let code = 0; code < 0x20000; code++) {
    const character = String.fromCodePoint(code)
    const slug = slugify(`${character} a${character}b`, chosen)
    if (!isWellFormed(slug, chosen) || slugify(slug, chosen) !== slug || /undefined|null/.test(slug)) faulty.push(code)
  }
  expect(faulty).toEqual([])
})
