import { expect, test } from 'vitest'
import { scanComment } from '../../../src/generator/annotations/scan-comment.js'

const read = (comment: string) =>
  scanComment(comment).map(({ name, options, error }) => error ?? [name, Object.fromEntries(options)])

test.each([
  '@slug(from: title)',
  '@slug( from : "title", )',
  "@slug (from: 'title')",
  'The address.\n@slug(\n  from: title\n)\nShown in links.',
  '@slug(from: title) shown in links',
  'The address @slug(from: title)',
  '@zod.string.min(1).max(9) @slug(from: title) @HideField()',
  "@zod.string.regex(/^[a-z'(]+$/) @slug(from: title)",
  '* The address\n * @slug(\n *   from: title\n * )',
])('finds the slug in %j', (comment) => {
  expect(read(comment)).toEqual([['slug', { from: 'title' }]])
})

test.each([
  '@version',
  '@version()',
  '@version (set by the server)',
  'Counts saves. @version',
  '[Rev] @version',
  '@deprecated @version',
])('finds the version in %j', (comment) => expect(read(comment)).toEqual([['version', {}]]))

test('reads every kind of value', () => {
  expect(
    read('@slug(a: [x, "y, z)", 404, 007], b: -1.5, c: false, d: "true", e: pt-BR, f: "\\"\\u00e9", g: [])'),
  ).toEqual([['slug', { a: ['x', 'y, z)', 404, '007'], b: -1.5, c: false, d: 'true', e: 'pt-BR', f: '"é', g: [] }]])
})

test.each([
  'see @version',
  '@see @version',
  'Not the same as @version, which counts saves.',
  'Works like @slug(from: title)',
  'The `@slug(from: title)` line is on Post.',
  'Ask admin@version.com or me@slug',
  '@version 1.2.0',
  '@zod.string.describe("Unique. @slug(from: title) @version")',
  '@deprecated use @translatable',
  '@translations/core @session @transitions @plug @Validator.IsString()',
])('leaves %j alone', (comment) => expect(read(comment)).toEqual([]))

test.each([
  ['@slugg(from: title)', 'did you mean @slug?'],
  ['@Slug(from: title)', 'did you mean @slug?'],
  ['@@slug(from: title)', 'did you mean @slug?'],
  ['@sluggable', 'did you mean @slug?'],
  ['@verison', 'did you mean @version?'],
  ['@translateable', 'did you mean @translatable?'],
  ['@translation', 'did you mean @translations?'],
  ['@slug(title)', 'expected ":" after "title"'],
  ['@slug(from = title)', 'expected ":" after "from"'],
  ['@slug(from: title', 'found the end of the comment'],
  ['@slug(from: "title)', 'closed quotes'],
  ['@slug(from: [a b])', 'expected "," or "]"'],
  ['@slug(from: [[a]])', 'expected a name'],
  ['@slug(from: a, from: b)', '"from" is given twice'],
  ['@version required: true', 'go in parentheses'],
])('refuses %j', (comment, message) => expect(read(comment)).toEqual([expect.stringContaining(message)]))
