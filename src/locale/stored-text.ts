import type { Row } from '../schema/lookup.js'
import type { Field, TranslatedField } from '../schema/metadata.js'
import { parseLocale, spellingsOf } from './tag.js'

/** The texts that a field has, by canonical locale tag. None is empty. */
export type Texts = Record<string, string>

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

/** PostgreSQL refuses NUL, and every driver would store half a surrogate pair as something else. */
export const isStorable = (text: string): boolean => !/[\0\p{Surrogate}]/u.test(text)

/** The values of a translation model's locale column that stand for a locale. */
export function localeValues({ values }: Field, locale: string): string[] {
  return values ? Object.keys(values).filter((value) => parseLocale(value) === locale) : spellingsOf(locale)
}

/** The texts in a stored JSON value. A plain string, as an untranslated column holds, is the default locale's. */
export function textsOfJson(stored: unknown, defaultLocale: string): Texts {
  if (isText(stored)) return { [defaultLocale]: stored }
  return typeof stored === 'object' && stored !== null ? textsOf(Object.entries(stored)) : {}
}

/** The texts of a field, whatever its storage, in a row with its `storedFields` and translation rows. */
export function storedTexts(field: TranslatedField, row: Row, defaultLocale: string): Texts {
  switch (field.storage) {
    case 'json':
      return textsOfJson(row[field.name], defaultLocale)
    case 'columns':
      return textsOf(Object.entries(field.columns).map(([locale, column]) => [locale, row[column]]))
    case 'table': {
      const rows = row[field.relation]
      const texts = textsOf(Array.isArray(rows) ? rows.map((each: Row) => [each[field.locale], each[field.name]]) : [])
      const base = field.base && row[field.name]
      if (isText(base)) texts[defaultLocale] ??= base
      return texts
    }
  }
}

/** The fields of the model's own row that hold some of a field's texts. */
export function storedFields(field: TranslatedField): string[] {
  if (field.storage === 'columns') return Object.values(field.columns)
  return field.storage === 'json' || field.base ? [field.name] : []
}

/** Where a locale is stored in two spellings, the canonical one wins. */
function textsOf(entries: readonly (readonly unknown[])[]): Texts {
  const texts: Texts = {}
  for (const [tag, text] of entries) {
    const locale = parseLocale(tag)
    if (locale !== null && isText(text) && (locale === tag || texts[locale] === undefined)) texts[locale] = text
  }
  return texts
}
