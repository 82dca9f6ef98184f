import { isText, storedTexts, textsOfJson } from '../../../locale/stored-text.js'
import { isRow } from '../../../prisma/values.js'
import type { Row } from '../../../schema/lookup.js'
import { textFrom } from './lookup.js'
import type { Reader } from './reader.js'
import type { Shape } from './shape.js'
import type { Storage } from './storage/storage.js'

const NO_ROWS: readonly Row[] = []

/** Reads one field from loaded rows, whose translation rows, if it has any, are under `rowsAt`. */
export function fieldReader(
  storage: Storage,
  reader: Reader,
  defaultLocale: string,
  rowsAt: string | undefined,
): Shape['fields'][number] {
  const { name } = storage.field
  const field = rowsAt === undefined ? storage.field : { ...storage.field, relation: rowsAt }
  const map = (row: Row) => storedTexts(field, row, defaultLocale)
  // A call that another extension sends through our hook again comes back with its maps made.
  if (reader.scope.allLocales) {
    return { name, map, read: (row) => (isRow(row[name]) ? textsOfJson(row[name], defaultLocale) : map(row)) }
  }

  const { lookup } = reader
  const hasBase = lookup.base && storage.base !== undefined
  const hasRest = lookup.rest.length > 0
  function read(row: Row): string | null {
    const rows = (rowsAt === undefined ? undefined : (row[rowsAt] as Row[] | undefined)) ?? NO_ROWS
    for (const locale of lookup.locales) {
      const text = storage.textIn(row, locale, rows)
      if (text !== undefined) return text
    }
    if (hasBase && isText(row[name])) return row[name]
    return hasRest ? textFrom(map(row), lookup) : null
  }
  return { name, map, read }
}
