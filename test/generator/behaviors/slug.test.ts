import { expect, test } from 'vitest'
import { build, model, refusal } from '../support/build.js'

const post = (options: string, column = 'String @unique', ...more: string[]) =>
  model(
    'Post',
    'title String; tenantId Int; data Json; live Boolean',
    `/// @slug(${options})`,
    `slug ${column}`,
    ...more,
  )
const slugOf = (models: string) => build(models).models.Post.slugs[0]

test('keeps only the options that the annotation sets', () => {
  expect(slugOf(post('from: title'))).toStrictEqual({
    field: 'slug',
    from: ['title'],
    options: {},
    constraint: { name: 'slug', fields: ['slug'], index: 'Post_slug_key' },
  })
  const options =
    'separator: "_", suffixSeparator: "--", maxLength: 40, lowercase: false, transliterate: false, locale: pt_br, unicode: true, onUpdate: regenerate, unique: true, reserved: [new, 404], fallback: "no title"'
  expect(slugOf(post(`from: [title, tenantId], ${options}`, 'String? @unique')).options).toEqual({
    separator: '_',
    suffixSeparator: '--',
    maxLength: 40,
    lowercase: false,
    transliterate: false,
    locale: 'pt-BR',
    unicode: true,
    onUpdate: 'regenerate',
    unique: true,
    reserved: ['new', '404'],
    fallback: 'no title',
  })
})

test('takes the constraint with the fewest fields, or none if it is not unique', () => {
  const scoped = post('from: title', 'String', '@@unique([tenantId, live, slug]); @@unique([tenantId, slug])')
  expect(slugOf(scoped).constraint.name).toBe('tenantId_slug')
  expect(slugOf(post('from: title, unique: false', 'String'))).not.toHaveProperty('constraint')
})

test('is made from translated fields, virtual ones too', () => {
  const translated = '/// @translatable; name Json; /// @translatable(field: label, locale: en); labelEn String'
  expect(slugOf(post('from: [name, label]', undefined, translated)).from).toEqual(['name', 'label'])
})

test.each([
  [post(''), 'needs from', '/// @slug(from: title)'],
  [post('from: []'), 'needs from', '/// @slug(from: title)'],
  [post('form: title'), 'no option "form"', '/// @slug(from: title)'],
  [post('from: titel'), 'not a field of Post', '/// @slug(from: title)'],
  [post('from: slug'), 'the slug itself', '/// @slug(from: title)'],
  [
    post('from: code', undefined, '/// @slug(from: title); code String @unique'),
    'another slug',
    '/// @slug(from: title)',
  ],
  [post('from: data'), 'is Json', '/// @slug(from: title)'],
  [post('from: live'), 'is Boolean', '/// @slug(from: title)'],
  [post('from: title', 'Int @unique'), 'this is Int', 'slug String @unique'],
  [post('from: title', 'String @unique @db.Uuid'), 'this is @db.Uuid', 'slug String @unique'],
  [post('from: title', 'String'), 'backfilled', '/// @slug(from: title, unique: false)'],
  [post('from: title', 'String', '@@unique([slug], where: raw("live"))'), 'A partial one', 'slug String @unique'],
  [post('from: title, unique: false'), 'Post_slug_key', '/// @slug(from: title)'],
  [post('from: title, separator: "x"'), 'safe in a URL', 'separator: "-"'],
  [post('from: title, suffixSeparator: "/"'), 'safe in a URL', 'suffixSeparator: "-"'],
  [post('from: title, maxLength: 0'), 'above 0', 'maxLength: 80'],
  [post('from: title, maxLength: 1.5'), 'whole number', 'maxLength: 80'],
  [post('from: title, maxLength: 61', 'String @unique @db.VarChar(60)'), '60 characters', 'maxLength: 60'],
  [post('from: title, locale: german'), 'BCP 47', 'locale: en'],
  [post('from: title, onUpdate: always'), 'keep or regenerate', 'onUpdate: regenerate'],
])('refusal %#', (models, problem, fix) => {
  const message = refusal(models)
  for (const part of ['1 problem', 'Post.slug: ', problem, fix]) expect(message).toContain(part)
})

test('a MySQL prefix index must reach the suffix', () => {
  const column = 'String @unique(length: 50) @db.Text'
  expect(refusal(post('from: title', column), 'mysql')).toContain('/// @slug(from: title, maxLength: 50)')
  expect(build(post('from: title, maxLength: 50', column), 'mysql').models.Post.slugs).toHaveLength(1)
})
