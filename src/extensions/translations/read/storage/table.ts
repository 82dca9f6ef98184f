import { isText, localeValues } from '../../../../locale/stored-text.js'
import { parseLocale } from '../../../../locale/tag.js'
import type { Session } from '../../../../prisma/session.js'
import { childOf, fieldOf, relationOf } from '../../../../schema/lookup.js'
import type { Model, Schema, TableField } from '../../../../schema/metadata.js'
import { join, sql } from '../../../../sql/sql.js'
import type { Source } from '../../../../sql/text/source.js'
import type { TextDialect } from '../../../../sql/text/text-dialect.js'
import { columnPlace } from './columns.js'
import type { Place, Storage } from './storage.js'

export function tableStorage(
  schema: Schema,
  model: Model,
  field: TableField,
  dialect: TextDialect,
  defaultLocale: string,
): Storage {
  const { name } = field
  const child = childOf(schema, relationOf(model, field.relation))
  const base = field.base ? columnPlace(model, name, dialect) : undefined
  const localeColumn = fieldOf(child.model, field.locale)
  const { values } = localeColumn

  function place(value: string): Place {
    const inLocale = (rows: Source) =>
      sql`${rows.column(field.locale)} = ${rows.names.value(child.model, field.locale, value)}`
    return {
      where: (test) => ({
        [field.relation]: { some: { [field.locale]: value, AND: [test((filter) => ({ [name]: filter }))] } },
      }),
      text: (source) =>
        source.lookUp(
          `${field.relation} ${value}`,
          child.model,
          (rows) => sql`${rows.linkTo(source, child.fields, child.references)} AND ${inLocale(rows)}`,
          (rows) => dialect.columnText(rows.column(name)),
        ),
      mayEqual(source, text) {
        const rows = source.other(child.model)
        return sql`(${join(child.references.map((each) => source.column(each)))}) IN (
          SELECT ${join(child.fields.map((each) => rows.column(each)))} FROM ${rows.table}
          WHERE ${inLocale(rows)} AND ${rows.column(name)} = ${text})`
      },
    }
  }

  async function storedNames(session: Session) {
    const { names } = session
    const column = names.column(child.model, field.locale)
    const rows = await session.query(sql`SELECT DISTINCT ${column} AS name FROM ${names.table(child.model)}`)
    return rows.map((row) => row.name as string)
  }

  return {
    model,
    field,
    holder: 'column',
    base,
    ...(values ? { fixedLocales: Object.keys(values).flatMap((value) => parseLocale(value) ?? []) } : { storedNames }),
    columns: () => (base ? [name] : []),
    textIn(row, locale, rows) {
      let respelled: string | undefined
      for (const each of rows) {
        const text = each[name]
        if (!isText(text)) continue
        if (each[field.locale] === locale) return text
        if (parseLocale(each[field.locale]) === locale) respelled ??= text
      }
      return respelled ?? (base && locale === defaultLocale && isText(row[name]) ? row[name] : undefined)
    },
    places: (locale) => [
      ...localeValues(localeColumn, locale).map(place),
      ...(base && locale === defaultLocale ? [base] : []),
    ],
  }
}
