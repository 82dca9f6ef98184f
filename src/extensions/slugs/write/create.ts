import { storedFields, storedTexts } from '../../../locale/stored-text.js'
import { isGiven, pick } from '../../../prisma/values.js'
import { createdValue, UNKNOWN } from '../../../prisma/write/inputs.js'
import type { Plan } from '../../../prisma/write/plan.js'
import { own, type Row } from '../../../schema/lookup.js'
import { sourceFields, sourceOf } from '../source.js'
import { announce } from './announce.js'
import type { SlugContext } from './context.js'
import { type Known, memoryOf, planKnown } from './create-known.js'
import { isEmptySlug } from './empty-slugs.js'
import { placeholders } from './placeholders.js'
import { readUnsettled, settle } from './settle.js'

/** Gives each new row its slug: before the insert where the data tells all, or else just after it. */
export function planCreate(plan: Plan, context: SlugContext): void {
  const { rule, defaultLocale } = context
  const { inputs, call } = plan
  const memory = memoryOf(plan, rule)

  // `skipDuplicates` would drop a row for a slug that we chose, and a batch that keeps failing does not say for which.
  const defersAll = rule.unique && (plan.write.args.skipDuplicates === true || memory.failedBatches >= 2)

  const known: Known[] = []
  const deferred = new Set<number>()
  const supplied: { scope: Row; slug: string }[] = []
  const nextPlaceholder = placeholders(rule)
  inputs.forEach((data, index) => {
    const given = isGiven(data[rule.field]) ? data[rule.field] : undefined
    const scope = valuesOf(context, data, rule.scope)
    if (!isEmptySlug(given)) {
      if (scope && typeof given === 'string') supplied.push({ scope, slug: given })
      return
    }
    const values = !defersAll && scope && valuesOf(context, data, sourceFields(rule))
    if (!values) {
      data[rule.field] = nextPlaceholder()
      return void deferred.add(index)
    }
    const { text, base } = sourceOf(rule, values, defaultLocale)
    if (base === undefined) data[rule.field] = null
    else known.push({ data, index, text, wish: { base, scope } })
  })

  if (known.length > 0) planKnown(plan, context, known, supplied)
  if (deferred.size === 0) return
  if (deferred.size === inputs.length) plan.fresh ??= rule.slug.constraint
  plan.after(async (written) => {
    const rows = written.filter(({ index }) => deferred.has(index)).map(({ row }) => row)
    const made = await settle(context, await readUnsettled(context, rows))
    call.atEnd(() => announce(context, made))
  })
}

/** The values that a new row will have in `fields`, or undefined if only the database can tell. */
function valuesOf(
  { rule: { model }, session, defaultLocale }: SlugContext,
  data: Row,
  fields: string[],
): Row | undefined {
  const values: Row = {}
  for (const name of fields) {
    const translated = own(model.translated, name)
    if (!translated) values[name] = createdValue(session.schema, model, data, name)
    else if (storedTexts(translated, data, defaultLocale)[defaultLocale] === undefined) return undefined
    else if (translated.storage === 'table' && isGiven(data[translated.relation])) return undefined
    else Object.assign(values, pick(data, storedFields(translated)))
    if (values[name] === UNKNOWN) return undefined
  }
  return values
}
