import { quoted } from '../../../errors/behaviors-error.js'
import { fieldError } from '../../../errors/field-error.js'
import { normalizeLocale } from '../../../locale/tag.js'
import type { Methods } from '../../../prisma/behavior.js'
import { givenKeys, isRow } from '../../../prisma/values.js'
import type { Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import { ANY, parseLike, type Pattern } from '../../../sql/text/pattern.js'
import type { Catalog } from '../read/catalog.js'
import { exactly } from '../read/lookup.js'
import { readershipNow } from '../read/reader.js'
import type { Storage } from '../read/storage/storage.js'
import { tagsOf } from '../read/tags.js'
import { orderFragment } from '../sort/order.js'
import { fragmentFor } from './markers.js'

const OPERATORS = new Map<string, (text: string) => Pattern['parts']>([
  ['equals', (text) => [text]],
  ['contains', (text) => [ANY, text, ANY]],
  ['startsWith', (text) => [text, ANY]],
  ['endsWith', (text) => [ANY, text]],
])

const invalid = ({ model, field }: Storage, problem: string) =>
  fieldError('INVALID_ARGUMENT', model, field.name, problem)

function textOf(storage: Storage, value: unknown, name: string): string {
  // PostgreSQL refuses U+0000, and SQLite would take it for the end of the text.
  if (typeof value === 'string' && !value.includes('\0')) return value
  throw invalid(storage, `${name} must be a string without U+0000, but it is ${quoted(value)}.`)
}

function patternsOf(storage: Storage, filter: unknown): Pattern[] {
  if (!isRow(filter))
    throw invalid(storage, `whereResolved takes a filter such as { contains: 'text' }, not ${quoted(filter)}.`)
  const keys = givenKeys(filter)
  const mode = keys.includes('mode') ? filter.mode : 'default'
  if (mode !== 'default' && mode !== 'insensitive') {
    throw invalid(storage, `\`mode\` must be 'default' or 'insensitive', not ${quoted(mode)}.`)
  }
  return keys
    .filter((key) => key !== 'mode')
    .map((key) => {
      const parts = OPERATORS.get(key)
      if (!parts)
        throw invalid(storage, `whereResolved has no ${quoted(key)}. Use ${[...OPERATORS.keys()].join(', ')}.`)
      return { parts: parts(textOf(storage, filter[key], `\`${key}\``)), insensitive: mode === 'insensitive' }
    })
}

/** The rows that have text in any of these locales. */
export function hasLocales(catalog: Catalog, storage: Storage, locales: readonly string[]): Row {
  const lookup = { locales: [...new Set(locales)], base: false, rest: [] }
  return fragmentFor(catalog, storage, { lookup }, [{ parts: [ANY], insensitive: false }])
}

/** The methods that make parts of `where` and `orderBy`. A filter names no field at its top, so it can be spread beside any. */
export function fragmentMethods(catalog: Catalog, model: Model): Methods {
  const at = (field: unknown) => catalog.field(model, field)
  const only = (locale: unknown) => ({ lookup: exactly(normalizeLocale(locale)) })
  return {
    whereTranslation(field: unknown, locale: unknown, value: unknown) {
      const parts = [textOf(at(field), value, 'the value')]
      return fragmentFor(catalog, at(field), only(locale), [{ parts, insensitive: false }])
    },
    whereTranslationLike(field: unknown, locale: unknown, pattern: unknown) {
      const parts = parseLike(textOf(at(field), pattern, 'the pattern'))
      return fragmentFor(catalog, at(field), only(locale), [{ parts, insensitive: true }])
    },
    whereLocale: (field: unknown, locale: unknown) => hasLocales(catalog, at(field), [normalizeLocale(locale)]),
    whereLocales(field: unknown, locales: readonly string[]) {
      const tags = tagsOf(locales).map(([, tag]) => tag)
      return hasLocales(catalog, at(field), tags)
    },
    whereMissingLocale: (field: unknown, locale: unknown) => ({
      NOT: hasLocales(catalog, at(field), [normalizeLocale(locale)]),
    }),
    whereResolved(field: unknown, filter: unknown) {
      const patterns = patternsOf(at(field), filter)
      return patterns.length === 0 ? {} : fragmentFor(catalog, at(field), readershipNow(catalog.settings), patterns)
    },
    orderByTranslation: (field: unknown, locale: unknown, direction?: unknown) =>
      orderFragment(at(field), only(locale), direction),
    orderByResolved: (field: unknown, direction?: unknown) =>
      orderFragment(at(field), readershipNow(catalog.settings), direction),
  }
}
