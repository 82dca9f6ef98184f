import { expect, test } from 'vitest'
import { build, model } from '../support/build.js'

test('describes columns, with no key for what is absent', () => {
  const { fields } = build(
    model(
      'Post',
      'title String? @map("post_title") @db.VarChar(80); code String @db.Char; body String; tags String[] @default([])',
      'big BigInt @default(9007199254740993); price Decimal @default(1.5); live Boolean @default(false)',
      'made DateTime @default(now()); seen DateTime @updatedAt; data Json @default("{}"); state State @default(DRAFT)',
      'hidden Int? @ignore; shape Unsupported("circle")?',
    ) + 'enum State {\n DRAFT @map("draft")\n LIVE\n}',
  ).models.Post
  expect(fields).toStrictEqual({
    id: { column: 'id', type: 'Int', generated: true },
    title: { column: 'post_title', type: 'String', optional: true, nativeType: 'VarChar', length: 80 },
    code: { column: 'code', type: 'String', nativeType: 'Char', length: 1 },
    body: { column: 'body', type: 'String' },
    tags: { column: 'tags', type: 'String', list: true, generated: true },
    big: { column: 'big', type: 'BigInt', default: '9007199254740993' },
    price: { column: 'price', type: 'Decimal', default: '1.5' },
    live: { column: 'live', type: 'Boolean', default: false },
    made: { column: 'made', type: 'DateTime', generated: true },
    seen: { column: 'seen', type: 'DateTime', updatedAt: true },
    data: { column: 'data', type: 'Json', generated: true },
    state: { column: 'state', type: 'Enum', default: 'DRAFT', values: { DRAFT: 'draft', LIVE: 'LIVE' } },
  })
})

test('a plain String holds 191 characters on MySQL', () => {
  const { fields } = build(model('Post', 'title String; body String @db.Text'), 'mysql').models.Post
  expect([fields.title.length, fields.body.length]).toEqual([191, undefined])
})

test('finds the key, wherever it is declared', () => {
  const { models } = build(
    `model Pair {\n u Int @unique\n a Int\n b Int\n @@id([a, b], name: "ab", map: "pk")\n @@map("pairs")\n @@schema("shop")\n}
     model Loose {\n nick String? @unique\n a Int\n b Int\n @@unique([a, b])\n @@schema("shop")\n}
     view Report {\n total Int\n @@schema("shop")\n}`,
    'postgresql',
    'schemas = ["shop"]',
  )
  expect(models.Pair).toMatchObject({
    table: 'pairs',
    schema: 'shop',
    key: { name: 'ab', fields: ['a', 'b'], index: 'pk' },
  })
  expect(models.Loose.key).toEqual({ name: 'a_b', fields: ['a', 'b'], index: 'Loose_a_b_key' })
  expect(models.Report.key.fields).toEqual([])
})

test('lists only the constraints that the client takes as a unique where', () => {
  const lines = 'a Int; b Int; c Int; gone Int? @ignore; @@unique([a]); @@unique([a, gone]); @@index([c])'
  const { uniques } = build(model('Post', lines, '@@unique([b], where: raw("b > 0"))')).models.Post
  expect(uniques.map(({ name }) => name)).toEqual(['id', 'a'])
})

test('pairs the two sides of each relation', () => {
  const { relations } = build(
    model(
      'Node',
      'upId Int?; up Node? @relation("tree", fields: [upId], references: [id]); down Node[] @relation("tree")',
    ),
  ).models.Node
  expect(relations).toStrictEqual({
    up: { model: 'Node', opposite: 'down', optional: true, foreignKey: { fields: ['upId'], references: ['id'] } },
    down: { model: 'Node', opposite: 'up', list: true },
  })
})
