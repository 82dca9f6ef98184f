import slugifyPackage from 'slugify'
import { transliterate } from 'transliteration'
import { expect, test } from 'vitest'
import { slugify } from '../../../../src/extensions/slugs/text/slugify.js'

test("an app's changes to the two packages do not reach our slugs", () => {
  transliterate.config({ replace: [['ж', 'x']], unknown: '?' })
  transliterate.setData({ д: 'x' })
  slugifyPackage.extend({ ب: 'x' })
  expect(transliterate('жд') + slugifyPackage('ب')).toBe('xxx')
  expect(slugify('жд ب')).toBe('zhd-b')
})

test('our spellings do not reach the two packages', () => {
  expect(slugify('üх')).toBe('uekh')
  expect([transliterate('üх'), slugifyPackage('üх')]).toEqual(['uh', 'uh'])
})
