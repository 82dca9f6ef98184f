import { quoted } from '../../../errors/behaviors-error.js'
import { fieldError } from '../../../errors/field-error.js'
import type { Session } from '../../../prisma/session.js'
import type { Row } from '../../../schema/lookup.js'
import type { SlugRule } from '../rule.js'
import type { Choice, Clashes } from './clashes.js'
import { Holders, type Probe, type Scope } from './holders.js'
import { firstFree, type Search, search, type Seeker } from './search.js'

/** A row that needs a slug. */
export interface Wish {
  base: string
  scope: Row
  /** For a stored row, its `holderFields`: it may have a slug that only it holds. */
  self?: Row
  /** A slug to stay with, if it is free and all of `ifTaken` are not. */
  keep?: { slug: string; ifTaken: string[] }
}

interface Circumstances {
  clashes: Clashes
  /** Whether the rows must differ from each other. */
  distinct: boolean
  /** Whether to ask the database. Without that, its constraint says if a slug was taken. */
  looksUp: boolean
  /** Slugs that the same statement stores as the caller gave them. */
  supplied?: { scope: Row; slug: string }[]
}

/** The rows with one base in one scope. */
interface Family {
  name: string
  base: string
  scope: Scope
  /** Indexes of the wishes, in order. */
  waiting: Set<number>
  byHolder: Map<string, number>
}

/** A slug for each wish. All searches advance together, so more rows make longer queries rather than more of them. */
export function chooseSlugs(
  session: Session,
  rule: SlugRule,
  wishes: Wish[],
  circumstances: Circumstances,
): Promise<Choice[]> {
  return new Chooser(session, rule, wishes, circumstances).choose()
}

class Chooser {
  private readonly holders: Holders
  private readonly claimed = new Set<string>()
  private readonly choices: Choice[] = []

  constructor(
    session: Session,
    private readonly rule: SlugRule,
    private readonly wishes: Wish[],
    private readonly circumstances: Circumstances,
  ) {
    this.holders = new Holders(session, rule)
    for (const { scope, slug } of circumstances.supplied ?? []) this.claim({ scope: this.holders.scopeOf(scope), slug })
  }

  async choose(): Promise<Choice[]> {
    if (this.wishes.some(({ keep }) => keep)) await this.keepSlugs()
    const families = this.families()
    const eager = families.length === 1 && this.circumstances.looksUp
    let running = families.map((family) => ({ family, search: this.searchFor(family, eager) }))
    while (running.length > 0) {
      const probes: Probe[] = []
      running = running.filter(({ family, search }) => {
        const { done, value: numbers = [] } = search.next()
        for (const number of numbers) {
          const slug = this.rule.candidate(family.base, number)
          if (slug !== undefined) probes.push({ scope: family.scope, slug })
        }
        return !done
      })
      if (this.circumstances.looksUp && probes.length > 0) await this.holders.lookUp(probes)
    }
    return this.choices
  }

  private async keepSlugs(): Promise<void> {
    const { holders } = this
    const keepers = this.wishes.flatMap(({ keep, self, base, scope: values }, index) => {
      const scope = holders.scopeOf(values)
      return keep
        ? {
            index,
            self,
            base,
            probe: { scope, slug: keep.slug },
            ifTaken: keep.ifTaken.map((slug) => ({ scope, slug })),
          }
        : []
    })
    if (this.circumstances.looksUp) await holders.lookUp(keepers.flatMap(({ probe, ifTaken }) => [probe, ...ifTaken]))
    for (const { index, self, base, probe, ifTaken } of keepers) {
      const isOpen = (each: Probe) =>
        [undefined, self && holders.identityOf(self)].includes(this.holderOf(each) as string)
      if (!isOpen(probe) || ifTaken.some(isOpen)) continue
      this.choices[index] = {
        slug: probe.slug,
        key: this.claim(probe),
        family: this.nameOf(probe.scope, base),
        number: 0,
      }
    }
  }

  private families(): Family[] {
    const families = new Map<string, Family>()
    this.wishes.forEach(({ base, scope: values, self }, index) => {
      if (this.choices[index]) return
      const scope = this.holders.scopeOf(values)
      const name = this.nameOf(scope, base)
      const family = families.get(name) ?? { name, base, scope, waiting: new Set(), byHolder: new Map() }
      families.set(name, family)
      family.waiting.add(index)
      if (self) family.byHolder.set(this.holders.identityOf(self), index)
    })
    return [...families.values()]
  }

  private *searchFor(family: Family, eager: boolean): Search {
    const { clashes } = this.circumstances
    const seeker = this.seeker(family)
    let start = 0
    if (clashes.leaps(family.name)) {
      start = clashes.leap(family.name, yield* firstFree(seeker, 0))
      for (let free; free !== start;) {
        free = yield* firstFree(seeker, start)
        start = clashes.forward(family.name, free)
      }
    }
    yield* search(seeker, start, eager)
  }

  private seeker({ name, base, scope, waiting, byHolder }: Family): Seeker {
    const { rule } = this
    const inOrder = waiting.values()
    const holderOf = (slug: string) => (rule.isReserved(slug) ? null : this.holderOf({ scope, slug }))
    return {
      wanted: () => waiting.size,
      isFree(number) {
        const slug = rule.candidate(base, number)
        return slug === undefined || holderOf(slug) === undefined
      },
      take: (number) => {
        const slug = rule.candidate(base, number)
        if (slug === undefined) throw unavailable(rule, base)
        const holder = holderOf(slug)
        if (holder === null) return
        const takers = !this.circumstances.distinct
          ? [...waiting]
          : [holder === undefined ? inOrder.next().value : byHolder.get(holder)]
        for (const index of takers) {
          if (index !== undefined && waiting.delete(index))
            this.choices[index] = { slug, key: this.claim({ scope, slug }), family: name, number }
        }
      },
    }
  }

  private holderOf(probe: Probe): string | null | undefined {
    const key = this.holders.keyOf(probe)
    const isOut = (this.circumstances.distinct && this.claimed.has(key)) || this.circumstances.clashes.isRefused(key)
    return isOut ? null : this.holders.holderOf(key)
  }

  private claim(probe: Probe): string {
    const key = this.holders.keyOf(probe)
    this.claimed.add(key)
    return key
  }

  private nameOf(scope: Scope, base: string): string {
    return `${this.rule.model.name}.${this.rule.field} ${scope.identity}${base}`
  }
}

function unavailable({ model, field, maxLength }: SlugRule, base: string): Error {
  const problem = `every slug for ${quoted(base)} that fits in ${maxLength} characters is taken. Raise \`maxLength\`.`
  return fieldError('SLUG_UNAVAILABLE', model, field, problem)
}
