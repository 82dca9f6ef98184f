// A unique constraint lets rows with a null in it repeat, so there a slug needs a guard of ours.
import type { Session } from '../../../prisma/session.js'
import { identityOf } from '../../../prisma/where.js'
import type { Row } from '../../../schema/lookup.js'
import type { SlugRule } from '../rule.js'
import type { Wish } from './choose.js'

const hasNull = ({ scope }: SlugRule, values: Row): boolean => scope.some((name) => values[name] === null)

/** Names each base that the constraint does not protect. */
export function unprotectedNames(rule: SlugRule, wishes: Wish[]): string[] {
  const { model, field, scope } = rule
  const exposed = wishes.filter((wish) => hasNull(rule, wish.scope))
  return [
    ...new Set(exposed.map((wish) => `${model.name}.${field} ${identityOf(model, wish.scope, scope)}${wish.base}`)),
  ]
}

/** Past this many, one lock for the field stands for them all: the database's lock table is small. */
const MOST_LOCKS = 16

/** Keeps other writers off these names until the transaction ends, where the database has such a lock. */
export async function lockNames(session: Session, rule: SlugRule, names: string[]): Promise<void> {
  const { dialect } = session
  if (!dialect.namedLock || names.length === 0) return
  const few = names.length <= MOST_LOCKS
  await session.query(dialect.namedLock(`${rule.model.name}.${rule.field}`, few ? 'shared' : 'exclusive'))
  for (const name of few ? names.toSorted() : []) await session.query(dialect.namedLock(name, 'exclusive'))
}

/** Whether a slug in this scope may be written twice, in spite of the constraint and of `lockNames`. */
export const mayRepeat = ({ dialect }: Session, rule: SlugRule, scope: Row): boolean =>
  dialect.lockSeesInserts === true && hasNull(rule, scope)
