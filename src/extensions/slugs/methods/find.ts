import { BehaviorsError, quoted } from '../../../errors/behaviors-error.js'
import { currentScope } from '../../../locale/context.js'
import type { LocaleSettings } from '../../../locale/settings.js'
import { localeValues } from '../../../locale/stored-text.js'
import type { Delegate } from '../../../prisma/internals.js'
import type { Runtime, Task } from '../../../prisma/runtime.js'
import { alsoLoading, selectionOf } from '../../../prisma/selection.js'
import { isGiven, isRow, pick, selecting } from '../../../prisma/values.js'
import { narrowed, valuesIn } from '../../../prisma/where.js'
import { fieldOf, relationOf, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { SlugRule } from '../rule.js'

export interface Resolved {
  record: Row
  slug: string
  moved: boolean
}

interface Lookup {
  model: Model
  /** Where the slug may be: on the model's translation rows, on the model itself, or both, in that order. */
  rules: SlugRule[]
  slug: string
  args: Row
  withHistory: boolean
}

/** Reads through the caller's client, so that its filters and its locale apply. */
export async function findBySlug(
  delegate: Delegate,
  task: Task,
  runtime: Runtime,
  locales: LocaleSettings,
  lookup: Lookup,
): Promise<Resolved | null> {
  const { model, rules, slug, args } = lookup
  // No row has these, and PostgreSQL would answer a NUL from a URL with an error.
  if (slug === '' || slug.includes('\0')) return null
  const where = isRow(args.where) ? args.where : {}

  for (const moved of lookup.withHistory ? [false, true] : [false]) {
    for (const rule of rules) {
      const isOwn = rule.model === model
      const hasSlug = moved ? whereInHistory(rule, slug, isOwn ? valuesIn(model, where) : {}) : { [rule.field]: slug }
      if (!hasSlug) continue
      const needed = lookup.withHistory ? (isOwn ? [rule.field] : model.key.fields) : []
      const { selection, trim } = alsoLoading(selectionOf(args), needed, runtime.globalOmit(model))
      const owner = rule.model.translates && relationOf(rule.model, rule.model.translates.relation)

      for (const inLocale of localeFilters(rule, locales, isOwn ? where : {})) {
        const match = { ...hasSlug, ...inLocale }
        const condition = isOwn || !owner ? match : { [owner.opposite]: { some: match } }
        const rows = await task.run<Row[]>(
          delegate.findMany({ ...selection, where: narrowed(where, condition), take: 2 }),
        )
        const [row] = rows
        if (!row) continue
        if (rows.length > 1 && rule.unique) throw ambiguous(model, rule, slug)
        const current = isOwn
          ? row[rule.field]
          : moved && (await translatedSlug(task, rule, match, pick(row, model.key.fields)))
        return { record: trim(row), slug: typeof current === 'string' ? current : slug, moved }
      }
    }
  }
  return null
}

function whereInHistory({ slug: { history } }: SlugRule, slug: string, given: Row): Row | undefined {
  if (!history) return undefined
  const scope = pick(
    given,
    history.scope.filter((name) => name in given),
  )
  return { [history.relation]: { some: { ...scope, [history.field]: slug } } }
}

/** For a slug that is unique per locale, one filter for each locale of the reader's chain. */
function localeFilters({ model, scope }: SlugRule, locales: LocaleSettings, where: Row): Row[] {
  const field = model.translates?.locale
  if (field === undefined || !scope.includes(field) || isGiven(where[field])) return [{}]
  const column = fieldOf(model, field)
  const locale = locales.currentLocale()
  const fallsBack = currentScope().fallback !== false
  const filters = (fallsBack ? locales.chain(locale) : [locale]).map((each) => ({
    [field]: { in: localeValues(column, each) },
  }))
  return fallsBack && locales.fallbackAny ? [...filters, {}] : filters
}

async function translatedSlug({ session }: Task, { model, field }: SlugRule, match: Row, owner: Row): Promise<unknown> {
  const where = { ...match, [model.translates?.relation ?? '']: { is: owner } }
  const [row] = await session.find(model, { where, select: selecting([field]), take: 1 })
  return row?.[field]
}

function ambiguous(model: Model, { field, scope }: SlugRule, slug: string): BehaviorsError {
  return new BehaviorsError(
    'SLUG_AMBIGUOUS',
    `Several ${model.name} rows have the ${field} ${quoted(slug)}, which is unique only within ${scope.join(', ')}. Say which in \`where\`.`,
    { model: model.name, field },
  )
}
