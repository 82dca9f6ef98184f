import { randomInt } from 'node:crypto'
import type { Session } from '../../../prisma/session.js'
import { identityOf } from '../../../prisma/where.js'
import { fieldOf, type Row } from '../../../schema/lookup.js'
import type { Emit } from '../../emit.js'
import type { SlugEvent } from '../../events.js'
import type { SlugRule } from '../rule.js'
import type { Wish } from '../unique/choose.js'

/** What every step of writing one slug field needs. */
export interface SlugContext {
  rule: SlugRule
  session: Session
  defaultLocale: string
  emit: Emit<SlugEvent> | undefined
}

export const isEmptySlug = (value: unknown): boolean => value === '' || value === null || value === undefined

export function whereEmpty({ model, field }: SlugRule): Row {
  return fieldOf(model, field).optional ? { OR: [{ [field]: '' }, { [field]: null }] } : { [field]: '' }
}

/**
 * Returns distinct stand-ins, each for a row's slug until the same transaction has settled it.
 * They look like slugs, so that a CHECK constraint lets them pass.
 */
export function placeholders({ model, field }: SlugRule): () => string {
  const length = Math.min(fieldOf(model, field).length ?? 20, 20)
  const used = new Set<string>()
  return function next() {
    const text = Array.from({ length }, () => randomInt(36).toString(36)).join('')
    if (used.has(text) && used.size < 36 ** length) return next()
    used.add(text)
    return text
  }
}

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
