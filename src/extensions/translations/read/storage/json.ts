import { AnyNull } from '@prisma/client/runtime/client'
import { isText } from '../../../../locale/stored-text.js'
import { parseLocale, spellingsOf } from '../../../../locale/tag.js'
import { fieldOf, type Row } from '../../../../schema/lookup.js'
import type { JsonField, Model } from '../../../../schema/metadata.js'
import type { TextDialect } from '../../../../sql/text/text-dialect.js'
import type { Place, Storage } from './storage.js'

const OPERATORS: Record<string, string> = { startsWith: 'string_starts_with', endsWith: 'string_ends_with' }

export function jsonStorage(model: Model, field: JsonField, dialect: TextDialect, defaultLocale: string): Storage {
  const { name } = field
  const column = fieldOf(model, name)

  /** Without a key: a plain string in place of the map. */
  function place(key?: string): Place {
    const filtered = (filter: Row) => {
      const operators = Object.entries(filter).map(([operator, value]) => [OPERATORS[operator] ?? operator, value])
      return { [name]: { path: dialect.jsonPath(key), ...(Object.fromEntries(operators) as Row) } }
    }
    const isPlain = key === undefined
    const guards = [{ not: AnyNull }, ...((isPlain && dialect.notAMap) || [])]
    return {
      isPlain,
      // The test comes first, because it rules out most rows, and each guard reads the JSON again.
      where: (test) => ({ AND: [test(filtered), ...guards.map(filtered)] }),
      text: (source) => dialect.jsonText(source.column(name), key, column),
    }
  }

  return {
    model,
    field,
    holder: 'json',
    columns: () => [name],
    textIn(row, locale) {
      const stored = row[name]
      if (typeof stored !== 'object' || stored === null) {
        return locale === defaultLocale && isText(stored) ? stored : undefined
      }
      const map = stored as Row
      const text = map[locale]
      if (isText(text)) return text
      for (const key in map) if (parseLocale(key) === locale && isText(map[key])) return map[key]
      return undefined
    },
    places: (locale) => [...spellingsOf(locale).map(place), ...(locale === defaultLocale ? [place()] : [])],
    async storedNames(session) {
      const { names } = session
      const rows = await session.query(dialect.jsonKeys(names.table(model), names.column(model, name), column))
      return rows.flatMap(({ name: keys }) => {
        if (keys instanceof Uint8Array) return JSON.parse(Buffer.from(keys).toString()) as string[]
        return typeof keys === 'string' ? [keys] : []
      })
    },
  }
}
