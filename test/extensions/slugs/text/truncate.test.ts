import { expect, test } from 'vitest'
import { truncateSlug } from '../../../../src/extensions/slugs/text/truncate.js'

test.each([
  ['my-post', 7, '-', 'my-post'],
  ['my-long-post', 8, '-', 'my-long'],
  ['my-long-post', 7, '-', 'my-long'],
  ['my-long-post', 6, '-', 'my'],
  ['abcdefghij-k', 6, '-', 'abcdef'],
  ['ab-.-cd', 4, '-.-', 'ab'],
  ['ab---cd', 5, '-', 'ab'],
  ['abcdef', 4, '', 'abcd'],
  ['𠮷𠮷-𠮷', 4, '-', '𠮷𠮷-𠮷'],
  ['𠮷𠮷𠮷', 2, '-', '𠮷𠮷'],
  ['a𠮷\u0301\u{1d165}b', 3, '-', 'a'],
  ['कि', 1, '-', ''],
  ['abc', 0, '-', ''],
  ['abc', -2, '-', ''],
])('%j in %i with %j is %j', (slug, maxLength, separator, cut) => {
  expect(truncateSlug(slug, maxLength, separator)).toBe(cut)
})
