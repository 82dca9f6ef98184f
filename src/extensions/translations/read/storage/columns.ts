import { isText } from '../../../../locale/stored-text.js'
import { fieldOf, own, type Row } from '../../../../schema/lookup.js'
import type { ColumnsField, Model } from '../../../../schema/metadata.js'
import { sql } from '../../../../sql/sql.js'
import type { TextDialect } from '../../../../sql/text/text-dialect.js'
import type { Place, Storage } from './storage.js'

export function columnPlace(model: Model, name: string, dialect: TextDialect): Place {
  const filtered = (filter: Row) => ({ [name]: filter })
  return {
    where: (test) =>
      fieldOf(model, name).optional ? { AND: [filtered({ not: null }), test(filtered)] } : test(filtered),
    text: (source) => dialect.columnText(source.column(name)),
    mayEqual: (source, text) => sql`${source.column(name)} = ${text}`,
  }
}

export function columnsStorage(model: Model, field: ColumnsField, dialect: TextDialect): Storage {
  const fixedLocales = Object.keys(field.columns)
  const columns = (locales: readonly string[] = fixedLocales) =>
    locales.flatMap((locale) => own(field.columns, locale) ?? [])
  return {
    model,
    field,
    holder: 'column',
    fixedLocales,
    columns,
    textIn(row, locale) {
      const column = field.columns[locale]
      const text = column && row[column]
      return isText(text) ? text : undefined
    },
    places: (locale) => columns([locale]).map((name) => columnPlace(model, name, dialect)),
  }
}
