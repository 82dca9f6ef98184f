import { BehaviorsError } from '../../../errors/behaviors-error.js'
import { groupBy } from '../../../lists.js'
import { lockAnyOf } from '../../../prisma/rows.js'
import type { Session } from '../../../prisma/session.js'
import type { Row } from '../../../schema/lookup.js'
import type { SlugRule } from '../rule.js'
import type { Wish } from './choose.js'
import type { Choice } from './clashes.js'
import { Holders, type Probe } from './holders.js'
import { mayRepeat } from './null-scope.js'

/** Slugs that were free at our look-up and are not once we have written them, though no constraint has said so. */
export class TakenMeanwhile extends BehaviorsError {
  constructor(
    { model, field }: SlugRule,
    readonly choices: Choice[],
  ) {
    const message = `${model.name}.${field}: other writers keep taking the chosen slug. Try again.`
    super('SLUG_UNAVAILABLE', message, { model: model.name, field })
  }
}

interface Claim extends Probe {
  choice: Choice
  self: Row | undefined
}

/** Whether `recheck` has anything to look at. */
export const needsRecheck = (session: Session, rule: SlugRule, wishes: Wish[]): boolean =>
  rule.slug.history !== undefined || wishes.some(({ scope }) => mayRepeat(session, rule, scope))

/** Looks again, once the slugs are written, for the rivals that no constraint sees. */
export async function recheck(session: Session, rule: SlugRule, wishes: Wish[], choices: Choice[]): Promise<void> {
  const holders = new Holders(session, rule)
  const claims = wishes.flatMap(({ scope, self }, index) => {
    const choice = choices[index]
    return choice ? { scope: holders.scopeOf(scope), slug: choice.slug, choice, self } : []
  })
  const lost = [...(await repeated(session, rule, holders, claims)), ...(await retired(holders, claims))]
  if (lost.length > 0)
    throw new TakenMeanwhile(
      rule,
      lost.map(({ choice }) => choice),
    )
}

/** Of two writers of one slug, the later finds the other's row, and waits to see it committed. */
async function repeated(session: Session, rule: SlugRule, holders: Holders, claims: Claim[]): Promise<Claim[]> {
  const exposed = claims.filter(({ scope }) => mayRepeat(session, rule, scope.values))
  if (exposed.length === 0) return []
  const by = [...rule.scope, rule.field]
  const wanted = exposed.map(({ scope, slug }) => ({ ...scope.values, [rule.field]: slug }))
  const rows = await lockAnyOf(session, rule.model, wanted, by, by)
  if (rows.length <= exposed.length) return []
  const groups = groupBy(rows, (row) => holders.keyOf({ scope: holders.scopeOf(row), slug: row[rule.field] as string }))
  const doubled = exposed.filter((claim) => (groups.get(holders.keyOf(claim))?.length ?? 0) > 1)
  // Otherwise the collation has matched a slug that is spelt differently, and does not say which.
  return doubled.length > 0 ? doubled : exposed
}

/** No constraint spans a table and its history. But by now any earlier holder has committed, with its old slug. */
async function retired(holders: Holders, claims: Claim[]): Promise<Claim[]> {
  await holders.lookUp(claims, 'in history')
  return claims.filter((claim) => {
    const holder = holders.holderOf(holders.keyOf(claim))
    return holder !== undefined && holder !== (claim.self && holders.identityOf(claim.self))
  })
}
