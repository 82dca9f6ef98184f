import { violates } from '../../../prisma/errors.js'
import type { Session } from '../../../prisma/session.js'
import type { SlugRule } from '../rule.js'

/** A slug that was chosen for a row. */
export interface Choice {
  slug: string
  /** Identifies the slug within its scope. */
  key: string
  /** Identifies its base within its scope. */
  family: string
  number: number
}

/** After this many clashes a writer stops trying the very next number, which all its rivals try too. */
const IN_ORDER = 5

export function isClash(error: unknown, { model, field }: SlugRule): boolean {
  return model.uniques.some((unique) => unique.fields.includes(field) && violates(error, model, unique))
}

/** The slugs that looked free to one call and were not: another writer was faster, or a snapshot hid them. */
export class Clashes {
  private readonly refused = new Set<string>()
  private readonly counts = new Map<string, number>()

  constructor(private readonly session: Session) {}

  note(choice: Choice): void {
    this.refused.add(choice.key)
    this.counts.set(choice.family, (this.counts.get(choice.family) ?? 0) + 1)
    if (this.session.readsLag) this.session.callers?.notes.set(choice.family, String(choice.number))
  }

  isRefused(key: string): boolean {
    return this.refused.has(key)
  }

  /** Whether the first free number is not the one to try. */
  leaps(family: string): boolean {
    return (this.counts.get(family) ?? 0) >= IN_ORDER || this.lastRefused(family) !== undefined
  }

  /** Where to look instead of at `firstFree`. */
  leap(family: string, firstFree: number): number {
    const spread = 2 ** Math.min(Math.max((this.counts.get(family) ?? 0) - IN_ORDER + 2, 0), 20)
    const jitter = spread > 2 ? Math.floor(Math.random() * spread) : 0
    const last = this.lastRefused(family)
    if (last === undefined) return firstFree + jitter

    // On MySQL a failed insert keeps the gap before its slug locked until the transaction ends. Writers that only
    // move forward in the index cannot wait for each other in a circle, and there `post-10` comes before `post-9`.
    const number = Math.max(firstFree, last + 1) + jitter
    return String(number) > String(last) ? number : last * 10 ** String(spread).length + jitter
  }

  private lastRefused(family: string): number | undefined {
    const noted = this.session.callers?.notes.get(family)
    return noted === undefined ? undefined : Number(noted)
  }
}
