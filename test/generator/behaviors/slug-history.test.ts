import { expect, test } from 'vitest'
import { build, model, refusal } from '../support/build.js'

const schema = (old: string, constraint = '@@unique([path])', more = '') =>
  model(
    'Post',
    'title String; site String; area Int; olds Old[]; /// @slug(from: title, history: olds); path String',
    more,
    constraint,
  ) + model('Old', 'postId Int; post Post @relation(fields: [postId], references: [id])', old)
const SCOPED = '@@unique([site, area, path])'

test.each([
  [schema('path String @unique; slug String?'), 'path', []],
  [schema('slug String; note String?'), 'slug', []],
  [schema('value String; at DateTime @default(now())'), 'value', []],
  [schema('site String; area Int; value String; @@unique([site, area, value])', SCOPED), 'value', ['site', 'area']],
  [schema('path String; @@unique([postId, path])', SCOPED), 'path', []],
])('finds the old slug and its scope %#', (models, field, scope) => {
  expect(build(models).models.Post.slugs[0].history).toEqual({ relation: 'olds', field, scope })
})

test.each([
  [schema('a String?; b String?'), 'no field that is clearly the old slug', 'path String'],
  [schema('path String; by Int'), 'Old.by is required', 'by Int?'],
  [schema('path String @db.VarChar(20)'), 'too short', '@db.VarChar(255)'],
  [schema('path String; site String', SCOPED), 'only part of', 'area Int'],
  [schema('path String; site String; area String', SCOPED), 'must be Int', 'area Int'],
  [schema('path String @unique', SCOPED), 'spans all scopes', '@@unique([postId, path])'],
  [schema('path String @unique; site String; area Int', SCOPED), 'spans all scopes', '@@unique([site, area, path])'],
  [schema('path String').replace('history: olds', 'history: old'), 'scaffold slug-history Post path', 'history: olds'],
  [
    schema('slug String', undefined, '/// @slug(from: title, history: olds); code String @unique'),
    'old slugs of path already',
    'history: codeHistory',
  ],
])('refusal %#', (models, problem, fix) => {
  const message = refusal(models)
  for (const part of ['1 problem', problem, fix]) expect(message).toContain(part)
})
