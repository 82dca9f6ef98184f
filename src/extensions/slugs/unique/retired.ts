import { BehaviorsError } from '../../../errors/behaviors-error.js'
import type { Session } from '../../../prisma/session.js'
import type { SlugRule } from '../rule.js'
import type { Wish } from './choose.js'
import type { Choice } from './clashes.js'
import { Holders } from './holders.js'

/** Another row took a chosen slug and gave it up again, between our look-up and our write. */
export class RetiredMeanwhile extends BehaviorsError {
  constructor({ model, field }: SlugRule) {
    const message = `${model.name}.${field}: other writers keep taking the chosen slug. Try again.`
    super('SLUG_UNAVAILABLE', message, { model: model.name, field })
  }
}

/**
 * No constraint spans a table and its history, so this looks again once the slugs are written. By then the
 * unique index has made any earlier holder commit, and its old slug is there to see.
 */
export async function assertNotRetired(
  session: Session,
  rule: SlugRule,
  wishes: Wish[],
  choices: Choice[],
): Promise<void> {
  if (!rule.slug.history) return
  const holders = new Holders(session, rule)
  const probes = wishes.map(({ scope, self }, index) => ({
    scope: holders.scopeOf(scope),
    slug: choices[index]?.slug ?? '',
    self,
  }))
  await holders.lookUp(probes, 'in history')
  for (const probe of probes) {
    const holder = holders.holderOf(holders.keyOf(probe))
    if (holder !== undefined && holder !== (probe.self && holders.identityOf(probe.self)))
      throw new RetiredMeanwhile(rule)
  }
}
