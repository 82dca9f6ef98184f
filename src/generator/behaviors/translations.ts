import { parseLocale } from '../../locale/tag.js'
import { own } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'
import { formatAnnotation } from '../annotations/annotation.js'
import { checkNames, list, readOptions, text } from '../annotations/read-options.js'
import type { Site } from '../annotations/site.js'
import { checkFillable, foreignKeyFields, hasMember, isText, rowsBehind, typeOf, type Child } from './model-facts.js'

const OPTIONS = { locale: text('the name of a column', 'locale'), fields: list(['title']) }

export function applyTranslations(site: Site): void {
  const { model, field: relation } = site
  const options = readOptions(site, OPTIONS)
  const child = rowsBehind(site, relation)
  if (!child) {
    if (own(model.fields, relation)?.type === 'Json') {
      return site.fail('@translations is for a relation, not a Json column.', '/// @translatable')
    }
    return site.fail(
      `@translations needs a list relation to another model that holds the foreign key, and this is ${typeOf(site, model, relation)}.`,
      `/// @translations\ntranslations ${model.name}Translation[]`,
      `Write (\`npx prisma-behaviors scaffold translations ${model.name} <fields>\` prints the model)`,
    )
  }
  const rows = child.model
  if (rows.translates) {
    const problem = `${rows.name} holds the translations of another relation already.`
    return site.fail(problem, `${relation} ${model.name}Translation[]`, 'Give this one a model of its own')
  }
  const locale = options.locale ?? 'locale'
  if (!checkLocale(site, child, locale)) return
  rows.translates = { relation: child.relation, locale }

  const fields = readFields(site, rows, locale, options.fields)
  // A misspelt name has been reported, and its column would be again here.
  if (fields.length < (options.fields?.length ?? 0)) return
  checkFillable(site, rows, [...child.foreignKey, locale, ...fields], 'a translation')
  for (const name of fields) {
    const clash = clashOf(site, name)
    if (clash) {
      const others = fields.filter((other) => !clashOf(site, other))
      const fix = formatAnnotation(site.annotation, { fields: others.length > 0 ? others : [`${name}Text`] })
      site.fail(
        `${rows.name}.${name} cannot be read as ${model.name}.${name}, which ${clash}.`,
        fix,
        'Rename it, or write',
      )
    }
  }
  for (const name of fields.filter((each) => !clashOf(site, each))) {
    const base = own(model.fields, name) !== undefined
    model.translated = { ...model.translated, [name]: { storage: 'table', name, relation, locale, base } }
  }
}

function checkLocale(site: Site, { model: rows, foreignKey }: Child, locale: string): boolean {
  const candidates = Object.entries(rows.fields)
    .filter(([name, { type, list }]) => (type === 'String' || type === 'Enum') && !list && !foreignKey.includes(name))
    .map(([name]) => name)
  const isUniqueWithOwner = (name: string) =>
    rows.uniques.some(({ fields }) => fields.toSorted().join() === [...foreignKey, name].sort().join())
  if (!candidates.includes(locale)) {
    const likely = candidates.find(isUniqueWithOwner) ?? candidates.find((name) => /lang|locale/i.test(name))
    const problem = `${rows.name} has no String or enum column "${locale}" for the locale.`
    if (likely) site.amend(problem, { locale: likely })
    else site.fail(problem, `${locale} String`, `In ${rows.name}, write`)
    return false
  }

  const type = typeOf(site, rows, locale)
  const { optional, values = {} } = own(rows.fields, locale) ?? {}
  if (optional) {
    site.fail(`${rows.name}.${locale} must be required.`, `${locale} ${type.slice(0, -1)}`, `In ${rows.name}, write`)
  }
  const tags = Object.keys(values).map(parseLocale)
  for (const [position, value] of Object.keys(values).entries()) {
    const tag = tags[position] ?? null
    if (tag !== null && tags.indexOf(tag) === position) continue
    const problem = `The value ${value} of ${type} ${tag === null ? 'is not a locale tag' : `is a second name for ${tag}`}.`
    site.fail(problem, `pt_BR @map("${values[value]}")`, 'Name it after its own tag, as in')
  }
  if (!isUniqueWithOwner(locale)) {
    const problem = `${rows.name} needs a unique constraint of exactly its foreign key and its locale.`
    site.fail(problem, `@@unique([${[...foreignKey, locale].join(', ')}])`, `Add to ${rows.name}`)
  }
  return true
}

function readFields(site: Site, rows: Model, locale: string, named: string[] | undefined): string[] {
  const source = site.datamodel.models.find(({ name }) => name === rows.name)
  const primaryKey = source?.primaryKey?.fields ?? source?.fields.filter(({ isId }) => isId).map(({ name }) => name)
  const keys = [...(primaryKey ?? []), ...foreignKeyFields(rows), locale]
  const texts = Object.keys(rows.fields).filter((name) => isText(rows.fields[name]) && !keys.includes(name))
  // A column such as `uid String @default(cuid())` is a key in all but name.
  const fields = named ?? texts.filter((name) => !rows.fields[name]?.generated)
  if (fields.length === 0) {
    if (named) site.amend('fields is empty.', { fields: undefined })
    else site.fail(`${rows.name} has no String column to translate.`, 'title String?', `Add to ${rows.name}`)
  }
  return checkNames(site, 'fields', fields, texts, (name) => {
    if (!hasMember(rows, name)) return `is not a field of ${rows.name}`
    return keys.includes(name) ? 'is a key or the locale' : `is ${typeOf(site, rows, name)}, not String`
  })
}

/** Why the owner cannot take a translated field of this name. */
function clashOf(site: Site, name: string): string | undefined {
  const { model } = site
  if (!hasMember(model, name)) return undefined
  const holdsOneLocale = Object.values(model.translated ?? {}).some(
    (other) => other.storage === 'columns' && Object.values(other.columns).includes(name),
  )
  if (own(model.translated, name) || holdsOneLocale) return 'is translated already'
  if (!isText(own(model.fields, name))) return `is ${typeOf(site, model, name)}; a base column must be String`
  return [...model.key.fields, ...foreignKeyFields(model)].includes(name) ? 'is a key' : undefined
}
