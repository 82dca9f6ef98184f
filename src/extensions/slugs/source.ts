import { storedTexts } from '../../locale/stored-text.js'
import { parseLocale } from '../../locale/tag.js'
import { valueText } from '../../prisma/values.js'
import { fieldOf, own, type Row } from '../../schema/lookup.js'
import type { SlugRule } from './rule.js'

/** What a row's slug is made from. */
export interface Source {
  text: string
  /** Undefined where the row should stay without a slug for now. */
  base: string | undefined
}

/** The fields that `sourceOf` reads. */
export const sourceFields = ({ slug, localeField }: SlugRule): string[] => [
  ...slug.from,
  ...(localeField ? [localeField] : []),
]

/** `earlier` is the row before the write. */
export function sourceOf(rule: SlugRule, row: Row, defaultLocale: string, earlier: Row = row): Source {
  const { model, slug, localeField } = rule
  const text = slug.from
    .map((name) => textOf(rule, name, [row, earlier], defaultLocale))
    .filter(Boolean)
    .join(' ')
  // A translation row may get its title later, and `keep` would leave it with the fallback for ever.
  if (text === '' && model.translates && fieldOf(model, slug.field).optional) return { text, base: undefined }
  const locale = localeField === undefined ? null : parseLocale(row[localeField])
  return { text, base: rule.base(text, locale === null ? undefined : { locale }) }
}

function textOf(
  { model }: SlugRule,
  name: string,
  [row, earlier]: [Row, Row],
  defaultLocale: string,
): string | null | undefined {
  const translated = own(model.translated, name)
  if (translated) {
    const texts = storedTexts(translated, row, defaultLocale)
    if (texts[defaultLocale] !== undefined) return texts[defaultLocale]
    // Text in any locale makes a better slug than the fallback. A locale that a write adds does not displace it.
    const others = [storedTexts(translated, earlier, defaultLocale), texts].flatMap((each) => Object.keys(each).sort())
    return others.map((locale) => texts[locale]).find(Boolean)
  }
  const field = fieldOf(model, name)
  const text = valueText(field, row[name])
  return field.type === 'DateTime' && text !== null ? new Date(Number(text)).toJSON()?.slice(0, 10) : text
}
