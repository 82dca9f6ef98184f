import { BehaviorsError, quoted } from '../../../errors/behaviors-error.js'
import { fieldError } from '../../../errors/field-error.js'
import { currentScope } from '../../../locale/context.js'
import { type Texts, textsOfJson } from '../../../locale/stored-text.js'
import { normalizeLocale } from '../../../locale/tag.js'
import type { Methods } from '../../../prisma/behavior.js'
import { isRow } from '../../../prisma/values.js'
import type { Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { Catalog } from './catalog.js'
import { lookupFor, textFrom } from './lookup.js'
import { tagsOf } from './tags.js'

/** The methods for rows from `$allLocales()`. */
export function completenessMethods(catalog: Catalog, model: Model): Methods {
  const { settings } = catalog
  const storages = [...catalog.fieldsOf(model).values()]
  const names = storages.map(({ field }) => field.name)

  function checked(row: unknown): Row {
    if (isRow(row)) return row
    const message = `${model.name}: expected a row from $allLocales(), but got ${quoted(row)}.`
    throw new BehaviorsError('INVALID_ARGUMENT', message, { model: model.name })
  }

  /** A resolved text does not say which locale it is in, so it is refused rather than guessed at. */
  function textsIn(row: Row, name: string): Texts {
    const map = row[name] ?? {}
    if (isRow(map)) return textsOfJson(map, settings.defaultLocale)
    const problem = `expected a map of locales, but got ${quoted(map)}. Read the row with $allLocales().`
    throw fieldError('INVALID_ARGUMENT', model, name, problem)
  }

  function getTranslationCompleteness(row: unknown, locales: readonly string[]) {
    const tags = tagsOf(locales)
    const filled = (texts: Texts) => Object.fromEntries(tags.map(([given, tag]) => [given, texts[tag] !== undefined]))
    return Object.fromEntries(names.map((name) => [name, filled(textsIn(checked(row), name))]))
  }

  return {
    translate(row: unknown, locale?: unknown) {
      const tag = locale === undefined ? settings.currentLocale() : normalizeLocale(locale)
      const lookup = lookupFor(settings, tag, currentScope().fallback)
      // In a map, a base column's text is the default locale's.
      const withBase = lookup.base ? { ...lookup, locales: [...lookup.locales, settings.defaultLocale] } : lookup
      const translated = { ...checked(row) }
      for (const { field, base } of storages) {
        if (translated[field.name] === undefined) continue
        translated[field.name] = textFrom(textsIn(translated, field.name), base ? withBase : lookup)
      }
      return translated
    },
    getTranslationCompleteness,
    isFullyTranslated: (row: unknown, locales: readonly string[]) =>
      Object.values(getTranslationCompleteness(row, locales)).every((filled) => Object.values(filled).every(Boolean)),
    getTranslatableAttributes: () => [...names],
  }
}
