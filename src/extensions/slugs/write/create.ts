import { storedFields, storedTexts } from '../../../locale/stored-text.js'
import { violatesUnknownIndex } from '../../../prisma/errors.js'
import { isGiven, pick } from '../../../prisma/values.js'
import type { Slot } from '../../../prisma/write/call.js'
import { createdValue, UNKNOWN } from '../../../prisma/write/inputs.js'
import type { Plan } from '../../../prisma/write/plan.js'
import { own, type Row } from '../../../schema/lookup.js'
import type { SlugRule } from '../rule.js'
import { sourceFields, sourceOf } from '../source.js'
import { chooseSlugs, type Wish } from '../unique/choose.js'
import { type Choice, Clashes, isClash } from '../unique/clashes.js'
import { outlookOf } from '../unique/outlook.js'
import { assertNotRetired, RetiredMeanwhile } from '../unique/retired.js'
import { announce, type Made } from './announce.js'
import { isEmptySlug, lockNames, placeholders, type SlugContext, unprotectedNames } from './context.js'
import { readUnsettled, settle } from './settle.js'

/** What a call has learnt from its failed attempts. */
interface Memory {
  clashes: Clashes
  lastFailed?: string
  failedBatches: number
}

const memorySlot: Slot<Map<SlugRule, Memory>> = () => new Map()

/** Gives each new row its slug: before the insert where the data tells all, or else just after it. */
export function planCreate(plan: Plan, context: SlugContext): void {
  const { rule, session, defaultLocale } = context
  const { inputs, call } = plan
  const memories = call.keep(memorySlot)
  const memory = memories.get(rule) ?? { clashes: new Clashes(session), failedBatches: 0 }
  memories.set(rule, memory)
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

  if (known.length > 0) planKnown(plan, context, known, supplied, memory)
  if (deferred.size === 0) return
  if (deferred.size === inputs.length) plan.fresh ??= rule.slug.constraint
  plan.after(async (written) => {
    const rows = written.filter(({ index }) => deferred.has(index)).map(({ row }) => row)
    const made = await settle(context, await readUnsettled(context, rows))
    call.atEnd(() => announce(context, made))
  })
}

interface Known {
  data: Row
  index: number
  text: string
  wish: Wish
}

function planKnown(
  plan: Plan,
  context: SlugContext,
  known: Known[],
  supplied: { scope: Row; slug: string }[],
  memory: Memory,
): void {
  const { rule, session } = context
  const { call } = plan
  const outlook = outlookOf(rule)
  const wishes = known.map(({ wish }) => wish)
  const unprotected = rule.unique ? unprotectedNames(rule, wishes) : []
  const isLone = plan.inputs.length === 1
  if (unprotected[0] !== undefined) call.queueFor(unprotected[0])
  if (unprotected.length > 0 || (rule.unique && session.callers)) plan.atomic()

  let choices: Choice[] = []
  let isGuess = false
  plan.before(async () => {
    const choose = (looksUp: boolean) =>
      chooseSlugs(session, rule, wishes, { clashes: memory.clashes, distinct: rule.unique, looksUp, supplied })
    await lockNames(context, unprotected)
    // A look-up can be saved only where a failed insert undoes nothing else.
    const mayTry = isLone && memory.lastFailed === undefined && !session.inTransaction
    choices = await choose(rule.unique && !mayTry)
    const [guess] = choices
    if (rule.unique && mayTry && guess) {
      isGuess = outlook.looksFree(guess.family)
      if (!isGuess) choices = await choose(true)
      outlook.note(guess.family, choices[0]?.slug !== guess.slug)
    }
    known.forEach(({ data }, index) => (data[rule.field] = choices[index]?.slug))
  })

  if (rule.unique && rule.slug.history) plan.after(() => assertNotRetired(session, rule, wishes, choices))

  plan.onError((error) => {
    if (error instanceof RetiredMeanwhile) return call.retry()
    const [choice] = choices
    if (!rule.unique || !choice) return
    const clashed = isClash(error, rule)
    // A migration or a partition may name the slug's index otherwise. If a look-up then gives the same slug, it was not that.
    const isRepeat = memory.lastFailed === choice.key
    if (!clashed && (isRepeat || !violatesUnknownIndex(error, session.schema))) return
    if (isGuess) outlook.noteSurprise()
    memory.lastFailed = choice.key
    if (!isLone) memory.failedBatches += session.readsLag ? 2 : 1
    else if (clashed) memory.clashes.note(choice)
    call.queueFor(choice.family)
    call.retry()
  })

  if (!context.emit) return
  plan.after((written) => {
    const rows = new Map(written.map(({ index, row }) => [index, row]))
    const made = known.flatMap(({ index, text, data }): Made[] => {
      const row = rows.get(index)
      return row ? [{ row, slug: data[rule.field] as string, text }] : []
    })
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
