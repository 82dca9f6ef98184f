import { chunksOf, groupBy } from '../../../lists.js'
import type { Session } from '../../../prisma/session.js'
import { selecting } from '../../../prisma/values.js'
import { identityOf, renamed } from '../../../prisma/where.js'
import { childOf, fieldOf, relationOf, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { SlugRule } from '../rule.js'

/** Values of a slug's scope fields. */
export interface Scope {
  values: Row
  identity: string
}

export interface Probe {
  scope: Scope
  slug: string
}

/** A table that holds slugs: the model's own, or its history. */
interface Table {
  model: Model
  field: string
  /** Whether it has the scope fields itself. */
  hasScope: boolean
  /** Where it has not: its relation to the row that does. */
  owner?: string
  ownerFields: string[]
}

/** The fields by which a holder is known: those that the history refers to, or else the key. */
export function holderFields(session: Session, { model, slug }: SlugRule): string[] {
  return slug.history ? childOf(session.schema, relationOf(model, slug.history.relation)).references : model.key.fields
}

/** Which rows hold which slugs, now or in their history, as far as they have been looked up. */
export class Holders {
  /** Null for a slug that more than one row has a claim to. */
  private readonly holders = new Map<string, string | null>()
  private readonly tables: Table[]
  private readonly fields: string[]
  private readonly folds: boolean

  constructor(
    private readonly session: Session,
    private readonly rule: SlugRule,
  ) {
    const { model, slug, field } = rule
    this.fields = holderFields(session, rule)
    this.folds = session.schema.provider === 'mysql' || fieldOf(model, field).nativeType === 'Citext'
    // In this order a slug that a rename is moving into the history is seen in at least one of them.
    this.tables = [{ model, field, hasScope: true, ownerFields: this.fields }]
    if (!slug.history) return
    const relation = relationOf(model, slug.history.relation)
    const { model: history, fields: ownerFields } = childOf(session.schema, relation)
    const hasScope = slug.history.scope.length === rule.scope.length
    this.tables.push({ model: history, field: slug.history.field, hasScope, owner: relation.opposite, ownerFields })
  }

  scopeOf(values: Row): Scope {
    return {
      values,
      identity: this.rule.scope.length === 0 ? '' : identityOf(this.rule.model, values, this.rule.scope),
    }
  }

  /** Equal for slugs that the database is likely to take for equal. It has the last word. */
  keyOf({ scope, slug }: Probe): string {
    const key = scope.identity + slug
    if (!this.folds) return key
    const lower = key.toLowerCase()
    return /^[ -~]*$/.test(lower) ? lower : lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '')
  }

  identityOf(row: Row): string {
    return identityOf(this.rule.model, row, this.fields)
  }

  /** The identity of the one row that holds the slug; null if there are several; undefined if it is free. */
  holderOf(key: string): string | null | undefined {
    return this.holders.get(key)
  }

  async lookUp(probes: Probe[], where: 'everywhere' | 'in history' = 'everywhere'): Promise<void> {
    for (const table of where === 'everywhere' ? this.tables : this.tables.slice(1)) {
      for (const batch of this.batches(probes, table)) await this.lookUpIn(table, batch)
    }
  }

  /** Each scope adds values and an OR to the query, and without scope fields the rows do not say which is theirs. */
  private batches(probes: Probe[], { hasScope }: Table): Probe[][] {
    const scopes = chunksOf(byScope(probes), hasScope ? Math.floor(80 / (this.rule.scope.length || 1)) : 1)
    return scopes.flatMap((group) => chunksOf(group.flat(), this.session.dialect.maxValues))
  }

  private async lookUpIn(table: Table, probes: Probe[]): Promise<void> {
    const { model, field, hasScope, owner = '', ownerFields } = table
    const [first] = probes
    if (!first) return
    const conditions = byScope(probes).map((group) => {
      const { values } = (group[0] ?? first).scope
      return { ...(hasScope ? values : { [owner]: { is: values } }), [field]: { in: group.map(({ slug }) => slug) } }
    })
    const select = selecting([field, ...ownerFields, ...(hasScope ? this.rule.scope : [])])
    const rows = await this.session.find(model, { where: { OR: conditions }, select })
    if (rows.length === 0) return

    const asked = new Set(probes.map((probe) => this.keyOf(probe)))
    let hasStranger = false
    for (const row of rows) {
      const stored = { scope: hasScope ? this.scopeOf(row) : first.scope, slug: row[field] as string }
      const key = this.keyOf(probes.length === 1 ? first : stored)
      const holder = this.identityOf(renamed(row, ownerFields, this.fields))
      const known = this.holders.get(key)
      if (asked.has(key)) this.holders.set(key, known === undefined || known === holder ? holder : null)
      else hasStranger = true
    }
    // The collation has matched a row to some probe that is spelt otherwise. Halving finds out which.
    if (hasStranger) for (const half of chunksOf(probes, Math.ceil(probes.length / 2))) await this.lookUpIn(table, half)
  }
}

const byScope = (probes: Probe[]): Probe[][] => [...groupBy(probes, ({ scope }) => scope.identity).values()]
