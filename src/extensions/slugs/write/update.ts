import { storedFields } from '../../../locale/stored-text.js'
import { isGiven, withoutSet } from '../../../prisma/values.js'
import { identityOf } from '../../../prisma/where.js'
import { UNKNOWN, writesField, writtenValue } from '../../../prisma/write/inputs.js'
import type { Plan, Written } from '../../../prisma/write/plan.js'
import { isReferenced, own, type Row } from '../../../schema/lookup.js'
import type { SlugRule } from '../rule.js'
import { sourceFields } from '../source.js'
import { announce } from './announce.js'
import type { SlugContext } from './context.js'
import { isEmptySlug, whereEmpty } from './empty-slugs.js'
import { recordRenames } from './history.js'
import { placeholders } from './placeholders.js'
import { readUnsettled, settle, type Unsettled } from './settle.js'
import { store } from './store.js'

/** Up to this number, a search for a free slug is sure to come across the row's own. */
const SURELY_FOUND = 16

/** Settles the slugs of updated rows after the write, from what is then stored, however the data got there. */
export function planUpdate(plan: Plan, context: SlugContext): void {
  const { rule } = context
  const { model, data } = plan
  const { field } = rule
  const given = isGiven(data[field]) ? withoutSet(data[field]) : undefined
  if (!isEmptySlug(given)) return planSupplied(plan, context)

  const isAsked = given !== undefined
  const mayChangeSource = rule.regenerates && sourceFields(rule).some((name) => writesSource(plan, name))
  const mayMove = rule.unique && rule.scope.some((name) => writesField(model, data, name))
  delete data[field]
  if (isAsked) plan.touch()
  plan.reading([field, ...rule.scope])
  if (isAsked || mayChangeSource || mayMove) plan.lock()
  else if (plan.many) plan.lockIfAny(whereEmpty(rule))
  else plan.guard({ [field]: { not: '' } })

  plan.before(async (locked) => {
    const moving = new Set(mayMove ? locked.filter((row) => moves(plan, rule, row)) : [])
    const concerned = locked.filter((row) => isAsked || mayChangeSource || moving.has(row) || isEmptySlug(row[field]))
    if (concerned.length === 0) return
    const sources = new Map((await readUnsettled(context, concerned)).map((source) => [source.row, source]))

    // In its new scope the slug may be taken, which would fail the write before we could mend it.
    const nextPlaceholder = placeholders(rule)
    if (plan.many)
      await store(
        context,
        [...moving].map((row) => [row, nextPlaceholder()]),
      )
    else if (moving.size > 0) data[field] = nextPlaceholder()

    plan.after(async (all) => {
      const written = all.filter(({ before }) => sources.has(before))
      const now = await readUnsettled(
        context,
        written.map(({ row }) => row),
        written.map(({ before }) => sources.get(before)?.stored),
      )
      const due = written.flatMap(({ before }, index) => {
        const [was, is] = [sources.get(before), now[index]]
        const row = was && is && decide(rule, was, is, { isAsked, isParked: moving.has(before) })
        return row ? { before, row } : []
      })
      const made = await settle(
        context,
        due.map(({ row }) => row),
      )
      const slugs = new Map(made.map(({ row, slug }) => [row, slug]))
      await recordRenames(
        context,
        due.map(({ before, row }) => ({ before, owner: row.stored, slug: slugs.get(row.row) ?? '' })),
      )
      const isKey = model.key.fields.includes(field) || isReferenced(plan.session.schema, model, field)
      if (isKey && made.some(({ slug, oldSlug }) => slug !== oldSlug)) plan.call.noteChangedKey(model, field)
      plan.call.atEnd(() => announce(context, made))
    })
  })
}

/** What is to become of a row's slug, or undefined if it stays as it is. */
function decide(
  rule: SlugRule,
  was: Unsettled,
  is: Unsettled,
  { isAsked, isParked }: { isAsked: boolean; isParked: boolean },
) {
  const oldSlug = (was.stored[rule.field] as string | null) || undefined
  if (oldSlug === undefined) return is
  const { base } = is
  const number = base === undefined ? undefined : rule.numberOf(oldSlug, base)
  const isOutdated = rule.regenerates && (base !== was.base || (is.text !== was.text && number === undefined))

  if (isAsked || isOutdated) {
    const stays = base !== undefined && number !== undefined && number > SURELY_FOUND && !isOutdated
    const keep = stays ? { slug: oldSlug, ifTaken: [base, rule.candidate(base, number - 1) ?? base] } : undefined
    return { ...is, oldSlug, keep }
  }
  if (isParked)
    return { ...is, oldSlug, base: number === undefined ? oldSlug : base, keep: { slug: oldSlug, ifTaken: [] } }
  return undefined
}

/** A slug that the caller supplies is stored as given, and the one it replaces joins the history. */
function planSupplied(plan: Plan, context: SlugContext): void {
  const { rule } = context
  if (!rule.slug.history) return
  plan.lock([rule.field, ...rule.scope])
  plan.after(async (written: Written[]) => {
    const now = await readUnsettled(
      context,
      written.map(({ row }) => row),
    )
    const renames = now.map(({ stored }, index) => ({
      before: written[index]?.before ?? {},
      owner: stored,
      slug: stored[rule.field] as string,
    }))
    await recordRenames(context, renames)
  })
}

function writesSource({ model, write }: Plan, name: string): boolean {
  // The caller's data: a translated field has left the plan's by now.
  const data = write.args.data as Row
  const translated = own(model.translated, name)
  if (!translated)
    return (
      writesField(model, data, name) ||
      Object.values(model.translated ?? {}).some(
        (field) => isGiven(data[field.name]) && storedFields(field).includes(name),
      )
    )
  const holders = [name, ...storedFields(translated), ...(translated.storage === 'table' ? [translated.relation] : [])]
  return holders.some((holder) => isGiven(data[holder]))
}

function moves({ model, data, session }: Plan, { scope }: SlugRule, row: Row): boolean {
  return scope.some((name) => {
    const value = writtenValue(session.schema, model, data, name)
    if (value === undefined || value === UNKNOWN) return value === UNKNOWN
    return identityOf(model, { [name]: value }, [name]) !== identityOf(model, row, [name])
  })
}
