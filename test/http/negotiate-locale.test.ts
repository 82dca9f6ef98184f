import fc from 'fast-check'
import { negotiateLocale } from 'prisma-behaviors/http'
import { describe, expect, it } from 'vitest'
import { LIMITS } from '../../src/limits.js'

const options = { locales: ['de', 'en', 'fr', 'pt-BR'], defaultLocale: 'de' }

describe('negotiateLocale', () => {
  it.each([
    ['en;q=0.9, fr; q=0.1', 'en'],
    ['en;q=0.1, fr;q=0.9', 'fr'],
    ['fr, en', 'fr'],
    ['ja, fr;q=0.001', 'fr'],
    ['fr-CA, en;q=0.9', 'fr'],
    ['PT_br', 'pt-BR'],
    ['pt', 'pt-BR'],
    ['pt-PT, en;q=0.5', 'pt-BR'],
    ['fr;q=0', 'de'],
    ['fr-CA, fr;q=0.000', 'de'],
    ['pt-PT, pt;q=0', 'de'],
    ['fr-CA;q=0, fr', 'fr'],
    ['de;q=0', 'en'],
    ['de;q=0, *', 'en'],
    ['fr-CA, *;q=0', 'fr'],
    ['de;q=0.1, *', 'en'],
    ['*', 'de'],
    ['', 'de'],
    [undefined, 'de'],
    [null, 'de'],
    [";;,=q;'x, fr;q=abc", 'de'],
    ['__proto__, constructor', 'de'],
    [['ja', 'fr;q=0.5'], 'fr'],
  ])('%j gives %s', (header, locale) => expect(negotiateLocale(header, options)).toBe(locale))

  it.each([
    ['zh-TW', ['zh', 'zh-Hant'], 'zh-Hant'],
    ['zh-TW', ['zh-CN', 'zh-HK'], 'zh-HK'],
    ['zh-TW', ['zh-Hans'], 'en'],
    ['zh', ['zh-Hant', 'zh-Hans'], 'zh-Hans'],
    ['zh', ['zh-Hant'], 'zh-Hant'],
    ['zh-yue', ['zh'], 'zh'],
    ['sr-Latn-RS', ['sr-Cyrl', 'sr-Latn'], 'sr-Latn'],
    ['es-AR, es-MX;q=0.5', ['es-ES', 'es-MX'], 'es-MX'],
    ['pt-BR', ['pt_br'], 'pt-BR'],
  ])('%s among %j gives %s', (header, locales, locale) => expect(negotiateLocale(header, { locales })).toBe(locale))

  it('gives the best well-formed tag where any locale will do', () => {
    expect(negotiateLocale('rubbish, fr;q=0.2, pt-br;q=0.5, de;q=0')).toBe('pt-BR')
    expect(negotiateLocale('*, fr;q=0.2', { defaultLocale: 'de' })).toBe('de')
  })

  it('reads a header up to the limit and ignores a longer one', () => {
    const header = (length) => 'fr'.padStart(length, ',')
    expect(negotiateLocale(header(LIMITS.headerLength), options)).toBe('fr')
    expect(negotiateLocale(header(LIMITS.headerLength + 1), options)).toBe('de')
  })

  it('gives an offered locale for any header', () => {
    const pieces = fc.constantFrom(
      'fr',
      'de',
      'zh',
      '-',
      '_',
      'TW',
      ';',
      'q=',
      '0',
      '.',
      ',',
      ' ',
      '*',
      '"',
      '\\',
      '\0',
    )
    const header = fc.oneof(fc.string({ unit: pieces, maxLength: 30 }), fc.string({ unit: 'binary' }))
    fc.assert(
      fc.property(header, (text) => options.locales.includes(negotiateLocale(text, options))),
      { numRuns: 3000 },
    )
  })
})
