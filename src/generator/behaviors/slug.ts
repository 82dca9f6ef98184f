import { own, relationOf } from '../../schema/lookup.js'
import type { Slug, Unique } from '../../schema/metadata.js'
import { DEFAULT_MAX_LENGTH } from '../../schema/slug-options.js'
import { formatAnnotation } from '../annotations/annotation.js'
import { exampleOf, likelySource } from '../annotations/example.js'
import { checkNames, readOptions } from '../annotations/read-options.js'
import type { Site } from '../annotations/site.js'
import { closest } from '../spelling.js'
import { foreignKeyFields, hasMember, isText, typeOf } from './model-facts.js'
import { readHistory } from './slug-history.js'
import { SLUG_OPTIONS } from './slug-options.js'

const SOURCE_TYPES = ['String', 'Int', 'BigInt', 'Float', 'Decimal', 'Enum', 'DateTime']
const NOT_FREE_TEXT = ['Uuid', 'Inet', 'Xml', 'Bit', 'VarBit']

export function applySlug(site: Site, sites: Site[]): void {
  const { model, field } = site
  const { from = [], history, ...options } = readOptions(site, SLUG_OPTIONS)
  const slug: Slug = { field, from: readSources(site, sites, from), options }

  const column = own(model.fields, field)
  const line = exampleOf(site.annotation, model, field)
  if (!isText(column) || NOT_FREE_TEXT.includes(column.nativeType ?? '')) {
    const type = isText(column) ? `@db.${column.nativeType}` : typeOf(site, model, field)
    const fix = `${line}\n${column ? field : 'slug'} String @unique @default("")`
    return site.fail(`@slug needs a String column for text, and this is ${type}.`, fix)
  }
  if (foreignKeyFields(model).includes(field)) {
    return site.fail('A foreign key cannot be a slug.', line, 'Move it to the column that this one refers to')
  }
  if (column.length !== undefined && (options.maxLength ?? 0) > column.length) {
    site.amend(`maxLength is above the column's ${column.length} characters.`, { maxLength: column.length })
  }

  const maxLength = options.maxLength ?? Math.min(column.length ?? Infinity, DEFAULT_MAX_LENGTH)
  const constraint = readConstraint(site, options.unique ?? true, maxLength)
  if (constraint) slug.constraint = constraint
  const oldSlugs = history === undefined ? undefined : readHistory(site, slug, history, maxLength)
  if (oldSlugs) slug.history = oldSlugs
  ;(model.slugs ??= []).push(slug)
}

function readSources(site: Site, sites: Site[], from: string[]): string[] {
  const { model, field, annotation } = site
  const misspelt = [...annotation.options.keys()].some((name) => name !== 'from' && closest(name, ['from']))
  if (from.length === 0 && !misspelt) {
    site.amend('@slug needs from: the field or fields that it is made of.', { from: likelySource(model, field) })
  }
  const isSlug = (name: string) => {
    const translated = own(model.translated, name)
    const holders = [model.name]
    if (translated?.storage === 'table') holders.push(relationOf(model, translated.relation).model)
    return sites.some(
      (each) => each.annotation.name === 'slug' && each.field === name && holders.includes(each.model.name),
    )
  }
  const columns = Object.entries(model.fields).filter(([, { type, list }]) => SOURCE_TYPES.includes(type) && !list)
  const sources = new Set([...columns.map(([name]) => name), ...Object.keys(model.translated ?? {})])
  const allowed = [...sources].filter((name) => !isSlug(name))
  const likely = likelySource(model, field)
  allowed.sort((one, other) => Number(other === likely) - Number(one === likely))
  return checkNames(site, 'from', from, allowed, (name) => {
    if (!hasMember(model, name)) return `is not a field of ${model.name}`
    if (isSlug(name)) return name === field ? 'is the slug itself' : 'is another slug'
    return `is ${typeOf(site, model, name)}, not text, a number, an enum, a date or a translated field`
  })
}

function readConstraint(site: Site, unique: boolean, maxLength: number): Unique | undefined {
  const { model, field } = site
  const [constraint] = model.uniques
    .filter(({ fields }) => fields.includes(field))
    .sort((one, other) => one.fields.length - other.fields.length)
  if (constraint && !unique) {
    const problem = `unique is false, but the constraint ${constraint.index} would refuse a repeated slug.`
    site.amend(problem, { unique: undefined })
  }
  if (!constraint && unique) {
    const fix = [
      `${field} ${typeOf(site, model, field)} @unique`,
      `or, for a slug that is unique within a scope: @@unique([${model.translates?.locale ?? 'tenantId'}, ${field}])`,
      'or, to allow repeats, or until existing rows are backfilled and the constraint can be added:',
      formatAnnotation(site.annotation, { unique: false }),
    ]
    const note = indexedParts(site).length > 0 ? ' A partial one, or one with an ignored field, does not count.' : ''
    site.fail(`@slug needs a unique constraint that holds the slug.${note}`, fix.join('\n'))
  }
  const compared = Math.min(...indexedParts(site).map(({ length }) => length ?? Infinity))
  if (compared < maxLength) {
    const problem = `The unique constraint compares only ${compared} characters, so it would not see a longer slug's suffix.`
    site.amend(problem, { maxLength: compared })
  }
  return constraint
}

/** The slug's entry in each unique index of the database that holds it. */
function indexedParts({ datamodel, model, field }: Site) {
  return datamodel.indexes
    .filter((index) => index.model === model.name && (index.type === 'unique' || index.type === 'id'))
    .flatMap((index) => index.fields.filter(({ name }) => name === field))
}
