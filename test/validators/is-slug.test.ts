import fc from 'fast-check'
import { IsSlug } from 'prisma-behaviors/validators'
import { describe, expect, it } from 'vitest'
import { slugify } from '../../src/extensions/slugs/text/slugify.js'
import { messagesOf } from './messages-of.js'

const accepts = (value, options?) => messagesOf(value, IsSlug(options)).length === 0

describe('@IsSlug', () => {
  it.each(['a', 'my-post-1', '1900', 'a'.repeat(255)])('accepts %s', (slug) => expect(accepts(slug)).toBe(true))

  it.each(['', '-a', 'a-', 'a--b', 'A', 'a b', 'a_b', 'é', 'a/b', 'a\n', 'a'.repeat(256), 1, null])(
    'refuses %j',
    (value) => {
      expect(messagesOf(value, IsSlug())).toEqual(['name must be a slug such as "my-post", of at most 255 characters'])
    },
  )

  it.each([
    [{ separator: '_' }, 'my_post-2', 'my-post'],
    [{ separator: '.', suffixSeparator: '--' }, 'my.post--2', 'my.post--b'],
    [{ separator: '' }, 'mypost-1', 'my-post'],
    [{ lowercase: false }, 'My-Post', 'My Post'],
    [{ unicode: true }, 'привет-мир', 'Привет'],
    [{ maxLength: 3 }, 'a-b', 'a-bc'],
    [{ allowEmpty: true }, '', '-'],
  ])('with %j accepts %j and refuses %j', (options, good, bad) => {
    expect([accepts(good, options), accepts(bad, options)]).toEqual([true, false])
  })

  it('refuses a reserved slug, but not with a suffix', () => {
    expect(messagesOf('new', IsSlug({ reserved: ['New'] }))).toEqual(['name must not be "new", which is reserved'])
    expect(accepts('new-1', { reserved: ['new'] })).toBe(true)
  })

  it.each([{}, { separator: '_' }, { lowercase: false }, { unicode: true }, { unicode: true, maxLength: 5 }])(
    'accepts whatever slugify makes with %j',
    (options) => {
      const decorator = IsSlug({ ...options, allowEmpty: true })
      const accepted = (text) => void expect(messagesOf(slugify(text, options), decorator)).toEqual([])
      fc.assert(fc.property(fc.string({ unit: 'grapheme' }), accepted), { seed: 1, numRuns: 300 })
      for (const text of ['می‌خواهم', 'हिन्दी भाषा', 'İstanbul ΟΔΟΣ', 'ශ්‍රී ලංකා']) accepted(text)
    },
  )
})
