import { violatesUnknownIndex } from '../../../prisma/violations.js'
import type { Slot } from '../../../prisma/write/call.js'
import type { Plan } from '../../../prisma/write/plan.js'
import type { Row } from '../../../schema/lookup.js'
import type { SlugRule } from '../rule.js'
import { chooseSlugs, type Wish } from '../unique/choose.js'
import { type Choice, Clashes, isClash } from '../unique/clashes.js'
import { lockNames, unprotectedNames } from '../unique/null-scope.js'
import { outlookOf } from '../unique/outlook.js'
import { needsRecheck, recheck, TakenMeanwhile } from '../unique/recheck.js'
import { announce, type Made } from './announce.js'
import type { SlugContext } from './context.js'

/** What a call has learnt from its failed attempts. */
interface Memory {
  clashes: Clashes
  lastFailed?: string
  failedBatches: number
}

const memorySlot: Slot<Map<SlugRule, Memory>> = () => new Map()

export function memoryOf({ call, session }: Plan, rule: SlugRule): Memory {
  const memories = call.keep(memorySlot)
  const memory = memories.get(rule) ?? { clashes: new Clashes(session), failedBatches: 0 }
  memories.set(rule, memory)
  return memory
}

/** A new row whose data tells all that its slug depends on. */
export interface Known {
  data: Row
  index: number
  text: string
  wish: Wish
}

/** Chooses the slugs before the insert, and has the call start over if one was taken. */
export function planKnown(
  plan: Plan,
  context: SlugContext,
  known: Known[],
  supplied: { scope: Row; slug: string }[],
): void {
  const { rule, session } = context
  const { call } = plan
  const memory = memoryOf(plan, rule)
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
    await lockNames(session, rule, unprotected)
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

  if (rule.unique && needsRecheck(session, rule, wishes)) plan.check(() => recheck(session, rule, wishes, choices))

  plan.onError((error) => {
    if (error instanceof TakenMeanwhile) {
      if (error.params.field === rule.field) for (const each of error.choices) memory.clashes.note(each)
      return call.retry()
    }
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
