import { expect, test } from 'vitest'
import { build, model, refusal } from '../support/build.js'

const UNIQUE = 'locale String; @@unique([articleId, locale])'
const schema = (rows: string, options = '', owner = 'title String') =>
  model('Article', owner, `/// @translations(${options}); texts Text[]`) +
  model('Text', 'articleId Int; article Article @relation(fields: [articleId], references: [id])', rows)
const byEnum = (values: string) =>
  schema('title String; lang Lang; @@unique([lang, articleId])', 'locale: lang') + `enum Lang {\n${values}\n}`

test('translates the String columns, with a base column where the owner has one', () => {
  const rows = 'title String; /// @slug(from: title); slug String?; uid String @default(cuid()); words Int?'
  const { Article, Text } = build(schema(`${rows}; ${UNIQUE}; @@unique([locale, slug])`)).models
  const common = { storage: 'table', relation: 'texts', locale: 'locale' }
  expect(Article.translated).toEqual({
    title: { ...common, name: 'title', base: true },
    slug: { ...common, name: 'slug', base: false },
  })
  expect(Text.translates).toEqual({ relation: 'article', locale: 'locale' })
  expect(Text.slugs[0].constraint.fields).toEqual(['locale', 'slug'])
})

test('fields limits them', () => {
  const { translated } = build(schema(`title String?; note String?; ${UNIQUE}`, 'fields: [title]')).models.Article
  expect(Object.keys(translated)).toEqual(['title'])
})

test('takes an enum of tags as the locale', () => {
  expect(build(byEnum('en\npt_BR @map("pt-BR")')).models.Text.translates.locale).toBe('lang')
})

test('takes a compound @@id as the constraint', () => {
  const models = schema('title String; locale String; @@id([articleId, locale])').replace(/(Text \{)\n.*/, '$1')
  expect(Object.keys(build(models).models.Article.translated)).toEqual(['title'])
})

test.each([
  [model('Article', '/// @translations; texts Json'), 'not a Json column', '/// @translatable'],
  [
    model('Article', '/// @translations; texts Tag[]') + model('Tag', 'all Article[]'),
    'holds the foreign key',
    'ArticleTranslation[]',
  ],
  [
    schema('title String; code String; @@unique([articleId, code])'),
    'no String or enum column "locale"',
    '/// @translations(locale: code)',
  ],
  [schema('title String; locale String'), 'exactly', '@@unique([articleId, locale])'],
  [
    schema('title String; locale String; @@unique([articleId, locale, title])'),
    'exactly',
    '@@unique([articleId, locale])',
  ],
  [schema('title String; locale String?; @@unique([articleId, locale])'), 'must be required', 'locale String'],
  [byEnum('en\nGERMAN'), 'GERMAN of Lang is not a locale tag', '@map("GERMAN")'],
  [byEnum('en\nEN'), 'second name for en', '@map("EN")'],
  [schema(UNIQUE), 'no String column to translate', 'title String?'],
  [schema(`title String; ${UNIQUE}`, 'fields: [titel]'), 'not a field of Text', 'fields: title'],
  [schema(`title String; ${UNIQUE}`, 'fields: [title, locale]'), 'a key or the locale', 'fields: title'],
  [schema(`title String; words Int; ${UNIQUE}`), 'Text.words is required', 'words Int?'],
  [schema(`title String?; body String?; ${UNIQUE}`, '', 'title Int'), 'a base column must be String', 'fields: [body]'],
  [
    schema(`title String?; body String?; ${UNIQUE}`, '', '/// @translatable; title Json'),
    'translated already',
    'fields: [body]',
  ],
])('refusal %#', (models, problem, fix) => {
  const message = refusal(models)
  for (const part of ['1 problem', 'Article.texts: ', problem, fix]) expect(message).toContain(part)
})
