import type { MergeConflict } from '../../errors/locking-errors.js'
import { isText, type Texts, textsOfJson } from '../../locale/stored-text.js'
import { normalizeLocale } from '../../locale/tag.js'
import { givenKeys, isGiven, isNullMarker, isRow, withoutSet } from '../../prisma/values.js'
import { UNKNOWN, writtenValue } from '../../prisma/write/inputs.js'
import { fieldOf, own, type Row } from '../../schema/lookup.js'
import type { Model, Relation, Schema } from '../../schema/metadata.js'
import { sameValue } from './same-value.js'

interface Sides {
  /** The row as the editor loaded it. */
  base: Row
  /** The editor's `data`. */
  yours: Row
  /** The row as it is now, with whole translation maps. */
  theirs: Row
  /** Whether the version has moved since `base`. */
  isStale: boolean
  /** With the translatable extension on, the locale that plain text is in. Without it a map is written whole. */
  locale: string | undefined
  defaultLocale: string
}

type Outcome = 'write' | 'leave' | 'conflict'

/** The three-way rule. A `base` that is not known can be trusted only while the version has not moved. */
function decide(
  base: unknown,
  yours: unknown,
  theirs: unknown,
  isStale: boolean,
  same: (a: unknown, b: unknown) => boolean,
): Outcome {
  if (same(yours, theirs) || (base !== undefined && same(yours, base))) return 'leave'
  return (base === undefined ? !isStale : same(theirs, base)) ? 'write' : 'conflict'
}

/** The part of `yours` to write, and the fields that both sides changed differently. */
export function merge(schema: Schema, model: Model, sides: Sides): { data: Row; conflicts: MergeConflict[] } {
  const data: Row = {}
  const conflicts: MergeConflict[] = []
  for (const name of givenKeys(sides.yours)) {
    const translated = own(model.translated, name)
    const relation = own(model.relations, name)
    let value: unknown
    if (translated && (sides.locale !== undefined || translated.storage === 'json'))
      value = mergeTexts(name, sides, conflicts)
    else if (relation) value = mergeRelation(schema, model, name, relation, sides, conflicts)
    else value = mergeScalar(model, name, sides.yours[name], sides, conflicts) ? sides.yours[name] : undefined
    if (value !== undefined) data[name] = value
  }
  return { data, conflicts }
}

/** Whether to write the field. */
function mergeScalar(model: Model, name: string, value: unknown, sides: Sides, conflicts: MergeConflict[]): boolean {
  // An unknown field is for Prisma to refuse.
  if (!own(model.fields, name)) return true
  const field = fieldOf(model, name)
  const yours = field.type === 'Json' ? value : withoutSet(value)
  // `increment` and its like apply to whatever the other side has left.
  if (field.type !== 'Json' && isRow(yours)) return true
  const [base, theirs] = [sides.base[name], sides.theirs[name]]
  const outcome = decide(base, yours, theirs, sides.isStale, (a, b) => sameValue(field, a, b))
  if (outcome === 'conflict') conflicts.push({ field: name, base, yours, theirs })
  return outcome === 'write'
}

function mergeRelation(
  schema: Schema,
  model: Model,
  name: string,
  relation: Relation,
  sides: Sides,
  conflicts: MergeConflict[],
) {
  const yours = sides.yours[name]
  const operations = isRow(yours) ? givenKeys(yours) : []
  const fields = relation.foreignKey?.fields ?? []
  if (fields.length > 0 && operations.some((operation) => operation !== 'update')) {
    const disconnects = operations.length === 1 && (yours as Row).disconnect === true
    const writes = fields.map((field) => {
      const value = disconnects ? null : writtenValue(schema, model, { [name]: yours }, field)
      if (value !== UNKNOWN) return mergeScalar(model, field, value, sides, conflicts)
      const [base, theirs] = [sides.base[field], sides.theirs[field]]
      const isUntouched = base === undefined ? !sides.isStale : sameValue(fieldOf(model, field), base, theirs)
      if (!isUntouched) conflicts.push({ field, base, yours, theirs })
      return true
    })
    return writes.includes(true) ? yours : undefined
  }
  // The version stands for these rows too, and cannot say which of them the other side changed.
  if (sides.isStale && model.version?.children.includes(name)) {
    conflicts.push({ field: name, base: sides.base[name], yours, theirs: undefined })
  }
  return yours
}

function mergeTexts(name: string, sides: Sides, conflicts: MergeConflict[]): unknown {
  const { locale: current, defaultLocale, isStale } = sides
  const theirs = textsOfJson(sides.theirs[name], defaultLocale)
  const loaded = sides.base[name]
  // A row that was read in one locale shows one text, and that may be a fallback.
  const isResolved = current !== undefined && !isRow(loaded)
  const base = isResolved || loaded === undefined ? undefined : textsOfJson(loaded, defaultLocale)

  const changes: Record<string, unknown> = {}
  for (const [locale, value] of namedLocales(sides.yours[name], sides, { ...theirs, ...base })) {
    const [yours, their] = [value === '' ? null : value, theirs[locale] ?? null]
    const was = base ? (base[locale] ?? null) : locale === current ? loaded : undefined
    let outcome = decide(was, yours, their, isStale, (a, b) => a === b)
    if (outcome === 'conflict' && !base && their === null) outcome = 'write'
    if (outcome === 'conflict') conflicts.push({ field: name, locale, base: was, yours, theirs: their })
    if (outcome === 'write') changes[locale] = yours
  }
  if (Object.keys(changes).length === 0) return undefined
  if (current !== undefined) return changes
  return Object.fromEntries(Object.entries({ ...theirs, ...changes }).filter(([, text]) => isText(text)))
}

/** The locales that a value writes, each with its text or null. */
function namedLocales(value: unknown, { locale, defaultLocale }: Sides, stored: Texts): [string, unknown][] {
  const given = withoutSet(value)
  const removals = Object.fromEntries(Object.keys(stored).map((tag) => [tag, null]))
  if (isNullMarker(given)) return Object.entries(removals)
  if (locale === undefined) return Object.entries({ ...removals, ...textsOfJson(given, defaultLocale) })
  if (!isRow(given)) return [[locale, given]]
  return Object.entries(given).flatMap(([tag, text]) =>
    isGiven(text) ? [[normalizeLocale(tag), text] as [string, unknown]] : [],
  )
}
