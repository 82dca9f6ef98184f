import { identityOf } from '../../../prisma/where.js'
import type { SlugRule } from '../rule.js'
import type { Wish } from '../unique/choose.js'
import type { SlugContext } from './context.js'

/** A unique constraint lets rows with a null in it repeat. Names each base that has only a lock to protect it. */
export function unprotectedNames({ model, field, scope }: SlugRule, wishes: Wish[]): string[] {
  const exposed = wishes.filter((wish) => scope.some((name) => wish.scope[name] === null))
  return [
    ...new Set(exposed.map((wish) => `${model.name}.${field} ${identityOf(model, wish.scope, scope)}${wish.base}`)),
  ]
}

/** Past this many, one lock for the field stands for them all: the database's lock table is small. */
const MOST_LOCKS = 16

export async function lockNames({ rule, session }: SlugContext, names: string[]): Promise<void> {
  const { dialect } = session
  if (!dialect.namedLock || names.length === 0) return
  const few = names.length <= MOST_LOCKS
  await session.query(dialect.namedLock(`${rule.model.name}.${rule.field}`, few ? 'shared' : 'exclusive'))
  for (const name of few ? names.toSorted() : []) await session.query(dialect.namedLock(name, 'exclusive'))
}
