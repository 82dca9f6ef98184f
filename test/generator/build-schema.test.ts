import { expect, test } from 'vitest'
import { buildSchema } from '../../src/generator/build-schema.js'
import { build, header, model, refusal } from './support/build.js'
import { compile } from './support/prisma-wasm.js'

test.each(['sqlserver', 'cockroachdb'])('refuses the provider %s', (provider) => {
  expect(refusal('model Post {\n id Int @id\n}', provider)).toContain(
    `postgresql, mysql, sqlite, but this schema's provider is "${provider}"`,
  )
})

test('takes "postgres" as PostgreSQL', () => {
  expect(build(model('Post'), 'postgres').provider).toBe('postgresql')
})

test.each([
  ['relationMode = "prisma"', 'prisma'],
  ['relationMode="prisma" // for Vitess }', 'prisma'],
  ['// relationMode = "prisma"', 'foreignKeys'],
  ['relationMode = "foreignKeys"', 'foreignKeys'],
])('reads %s as %s', (settings, mode) => {
  expect(build(model('Post'), 'mysql', settings).relationMode).toBe(mode)
})

test('reads several files, with CRLF, as it reads one', () => {
  const post = model('Post', 'title String; /// @slug(; ///   from: title,; /// ); slug String @unique')
  const tag = model('Tag', 'version Int /// @version')
  const files = [header(), post, tag].map((text) => text.replaceAll('\n', '\r\n'))
  const { schema } = buildSchema(compile(...files))
  expect(schema).toEqual(build(post + tag))
  expect(schema.models.Post.slugs[0].from).toEqual(['title'])
  expect(schema.models.Tag.version.field).toBe('version')
})

test('reports all problems together', () => {
  const message = refusal(
    model('A', '/// @version; v String') + model('B', '/// @translatable; n Int; /// @Slug; s String'),
  )
  expect(message).toContain('3 problems')
  for (const place of ['A.v:', 'B.n:', 'B.s:']) expect(message).toContain(place)
})

test('names that every object has are ordinary names', () => {
  const lines = 'toString String; /// @slug(from: toString); valueOf String @unique'
  expect(build(model('Post', lines)).models.Post.slugs[0].from).toEqual(['toString'])
  expect(refusal(model('Post', '/// @slug(from: constructor, __proto__: 1); slug String @unique'))).toContain(
    '2 problems',
  )
})

test.each([
  ['a model', `/// @version\n${model('Post')}`, 'Post: @version belongs on a field of a model, not on the model'],
  ['an enum', '/// @translatable\nenum E {\n A\n}', 'not on the enum'],
  ['an enum value', 'enum E {\n /// @translatable\n A\n}', 'not on A'],
  ['a block attribute', model('Post', 'a Int; /// @version; @@index([a])'), 'not on @@index'],
  ['nothing', model('Post', 'a Int; /// @version'), 'not on the model itself'],
  [
    'an ignored field',
    model('Post', '/// @version; v Int? @ignore'),
    'Post.v: @version is on a field that the client does not have',
  ],
  ['a view', 'view V {\n id Int @unique\n /// @version\n v Int\n}', 'V.v: @version acts on writes'],
  ['a view without a key', 'view V {\n /// @translatable\n name Json\n}', 'V.name: @translatable needs a key'],
  ['a field twice', model('Post', '/// @version; v Int /// @version'), 'Post.v: @version is given twice'],
])('refuses an annotation on %s', (_, models, message) => {
  expect(refusal(models)).toContain(message)
})

test('leaves an ignored model, and lines that are commented out, alone', () => {
  const models = model('Old', '/// @version; v Int; @@ignore') + model('Post', '// /// @version; v Int')
  const { schema, warnings } = buildSchema(compile(header() + models))
  expect(Object.keys(schema.models)).toEqual(['Post'])
  expect(schema.models.Post.version).toBeUndefined()
  expect(warnings).toEqual([])
})
