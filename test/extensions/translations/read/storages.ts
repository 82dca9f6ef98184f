import { describe } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'

const suffixOf = (locale) => ({ 'pt-BR': 'PtBr', 'zh-Hant': 'Hant' })[locale] ?? locale[0].toUpperCase() + locale[1]

const localesIn = (name, text) => [...new Set([...Object.keys(name), ...Object.keys(text)])]

/** How each model of the `translations` fixture stores `name` and `text`, for seeding through the plain client. */
const STORAGES = {
  json: { model: 'product', own: (name, text) => ({ name, text }) },
  table: {
    model: 'article',
    relation: 'translations',
    rowModel: 'articleTranslation',
    rows: (articleId, name, text) =>
      localesIn(name, text).map((locale) => ({ articleId, locale, name: name[locale], text: text[locale] })),
  },
  'table with a base column': {
    model: 'page',
    relation: 'texts',
    rowModel: 'pageText',
    hasBase: true,
    own: (name) => ({ name: name.en ?? '' }),
    rows: (pageId, { en, ...name }, text) =>
      localesIn(name, text).map((tag) => ({ pageId, languageCode: tag, name: name[tag] ?? '', text: text[tag] })),
  },
  columns: {
    model: 'tag',
    own: (name, text) =>
      Object.fromEntries(
        Object.entries({ name, text }).flatMap(([field, map]) =>
          Object.entries(map).flatMap(([locale, value]) => (value === null ? [] : [[field + suffixOf(locale), value]])),
        ),
      ),
  },
}

/**
 * Runs a suite for each storage on each database. Beside the database `t` it gets the storage `s`, whose `seed`
 * takes rows with maps for `name` and `text`, and numbers them from 1.
 */
export function eachStorage(suite, options = {}) {
  eachDatabase(
    'translations',
    (t) => {
      for (const [kind, storage] of Object.entries<any>(STORAGES)) {
        const { model, own, rows, rowModel } = storage
        async function seed(given) {
          const all = given.map((row, index) => ({ id: index + 1, name: {}, text: {}, ...row }))
          await t.prisma[model].createMany({
            data: all.map(({ name, text, ...rest }) => ({ ...rest, ...own?.(name, text) })),
          })
          if (rows)
            await t.prisma[rowModel].createMany({ data: all.flatMap((row) => rows(row.id, row.name, row.text)) })
        }
        const configured = (options) => t.prisma.$extends(t.translatable.configure(options))
        describe(kind, () => suite(t, { ...storage, kind, list: `${model}s`, seed, configured }))
      }
    },
    options,
  )
}

export const named = (...names) => names.map((name) => ({ name }))

export const idsOf = (rows) => rows.map((row) => row.id)

export const namesOf = (rows) => rows.map((row) => row.name)

export function frozen(value) {
  if (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) !== null) {
    Object.values(value).forEach(frozen)
    if (Array.isArray(value) || value.constructor === Object) Object.freeze(value)
  }
  return value
}
