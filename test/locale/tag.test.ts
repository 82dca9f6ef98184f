import { InvalidLocaleError, normalizeLocale } from 'prisma-behaviors'
import { expect, it } from 'vitest'
import { lineageOf } from '../../src/locale/tag.js'

it.each([
  ['pt_br', 'pt-BR'],
  ['ZH-hant-tw', 'zh-Hant-TW'],
  ['es-419', 'es-419'],
  ['de-CH-1901', 'de-CH-1901'],
  ['en-US-U-CA-Gregory-x-Own', 'en-US-u-ca-gregory-x-own'],
  ['tl', 'tl'],
])('spells %s as %s', (tag, canonical) => expect(normalizeLocale(tag)).toBe(canonical))

it.each([
  ["en'x"],
  ['__proto__'],
  ['constructor'],
  [''],
  ['e'],
  ['en-'],
  ['en\n'],
  ['*'],
  ['\u212Aa'],
  [`en${'-abcde'.repeat(11)}`],
  [5],
  [null],
])('refuses %j', (tag) => expect(() => normalizeLocale(tag)).toThrow(InvalidLocaleError))

it.each([
  ['pt-BR', 'pt-BR pt'],
  ['zh-TW', 'zh-TW zh-Hant-TW zh-Hant zh'],
  ['zh-CN', 'zh-CN zh-Hans-CN zh-Hans zh'],
  ['sr-Latn-RS', 'sr-Latn-RS sr-Latn sr'],
  ['en-x-own', 'en-x-own en'],
])('gives %s the parents %s', (tag, lineage) => expect(lineageOf(tag).join(' ')).toBe(lineage))
