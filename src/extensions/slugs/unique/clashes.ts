import type { Session } from '../../../prisma/session.js'
import { violates } from '../../../prisma/violations.js'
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
const IN_ORDER = 4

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

  /** Where to look instead of at `firstFree`: at random in a range that grows with each further clash. */
  leap(family: string, firstFree: number): number {
    const excess = (this.counts.get(family) ?? 0) - IN_ORDER
    const jitter = excess < 0 ? 0 : Math.floor(Math.random() * 2 ** Math.min(5 + 2 * excess, 20))
    return Math.max(firstFree, (this.lastRefused(family) ?? -1) + 1) + jitter
  }

  /**
   * `number`, or a greater one if its slug would sort before the last that was refused, as `post-10` before `post-9`.
   * On MySQL a failed insert keeps the gap before its slug locked until the transaction ends, and writers that only
   * move forward in the index cannot wait for each other in a circle.
   */
  forward(family: string, number: number): number {
    const last = this.lastRefused(family) ?? 0
    if (last === 0 || String(number) > String(last)) return number
    let scaled = last
    while (scaled <= number) scaled *= 10
    return scaled + (number % (scaled / last))
  }

  private lastRefused(family: string): number | undefined {
    const noted = this.session.callers?.notes.get(family)
    return noted === undefined ? undefined : Number(noted)
  }
}
