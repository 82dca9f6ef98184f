import { LIMITS } from '../../../limits.js'
import { isUniqueViolation } from '../../../prisma/errors.js'
import { pick } from '../../../prisma/values.js'
import { identityOf } from '../../../prisma/where.js'
import type { Row } from '../../../schema/lookup.js'
import { readStored } from '../../stored-rows.js'
import { type Source, sourceFields, sourceOf } from '../source.js'
import { chooseSlugs, type Wish } from '../unique/choose.js'
import { type Choice, Clashes } from '../unique/clashes.js'
import { holderFields } from '../unique/holders.js'
import { lockNames, unprotectedNames } from '../unique/null-scope.js'
import { needsRecheck, recheck, TakenMeanwhile } from '../unique/recheck.js'
import type { Made } from './announce.js'
import type { SlugContext } from './context.js'
import { store } from './store.js'

/** A stored row, locked or just written, whose slug is still to be decided. */
export interface Unsettled extends Source {
  /** Its key. If the slug is part of that, it is kept up to date. */
  row: Row
  stored: Row
  oldSlug?: string
  keep?: Wish['keep']
}

/** Reads what the slugs of these rows depend on. */
export async function readUnsettled(
  { rule, session, defaultLocale }: SlugContext,
  rows: Row[],
  earlier: (Row | undefined)[] = [],
): Promise<Unsettled[]> {
  const fields = [rule.field, ...rule.scope, ...sourceFields(rule), ...holderFields(session, rule)]
  const all = await readStored(session, rule.model, rows, fields)
  return rows.map((row, index) => {
    const stored = all.get(identityOf(rule.model, row)) ?? {}
    return { row, stored, ...sourceOf(rule, stored, defaultLocale, earlier[index]) }
  })
}

/** Chooses and stores the rows' slugs. Call it inside a transaction. */
export async function settle(context: SlugContext, rows: Unsettled[], distinct = context.rule.unique): Promise<Made[]> {
  const { rule, session } = context
  const blank = rows.filter(({ base, stored }) => base === undefined && stored[rule.field] !== null)
  await store(
    context,
    blank.map(({ row }) => [row, null]),
  )

  const due = rows.flatMap((each) => {
    const { base, stored, keep } = each
    return base === undefined ? [] : { ...each, wish: { base, scope: pick(stored, rule.scope), self: stored, keep } }
  })
  if (distinct)
    await lockNames(
      session,
      rule,
      unprotectedNames(
        rule,
        due.map(({ wish }) => wish),
      ),
    )

  const clashes = new Clashes(session)

  async function attempt(batch: typeof due, attempts = 1): Promise<Choice[]> {
    const wishes = batch.map(({ wish }) => wish)
    const choices = await chooseSlugs(session, rule, wishes, { clashes, distinct, looksUp: distinct })
    const changes = batch.flatMap(({ row, stored }, index): [Row, string][] => {
      const slug = choices[index]?.slug
      return slug === undefined || slug === stored[rule.field] ? [] : [[row, slug]]
    })
    try {
      if (changes.length > 0)
        await session.undoable(async () => {
          await store(context, changes)
          if (distinct && needsRecheck(session, rule, wishes)) await recheck(session, rule, wishes, choices)
        })
      return choices
    } catch (error) {
      const wasTaken = isUniqueViolation(error) || error instanceof TakenMeanwhile
      if (!distinct || !wasTaken || attempts >= LIMITS.writeAttempts) throw error
    }
    // The error does not say which slug was taken. Halving the batch finds out.
    const half = Math.ceil(batch.length / 2)
    if (batch.length > 1) return [...(await attempt(batch.slice(0, half))), ...(await attempt(batch.slice(half)))]
    for (const choice of choices) clashes.note(choice)
    return attempt(batch, attempts + 1)
  }

  const choices = due.length > 0 ? await attempt(due) : []
  return due.map(({ row, oldSlug, text }, index) => {
    const slug = choices[index]?.slug ?? ''
    if (rule.field in row) row[rule.field] = slug
    return { row, slug, oldSlug, text }
  })
}
