import { identityOf } from '../../prisma/where.js'
import type { Row } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'

/** Which rows one call has bumped, so that none is bumped twice for it. */
class Ledger {
  /** Rows that a `connect`, `disconnect` or `set` has bumped, each with the version it had. */
  private readonly linked = new Map<Model, Map<string, unknown>>()
  private readonly bumped = new Set<string>()

  noteBumped(model: Model, row: Row): void {
    this.bumped.add(model.name + identityOf(model, row))
  }

  isBumped(model: Model, row: Row): boolean {
    return this.bumped.has(model.name + identityOf(model, row))
  }

  hasLinked(model: Model): boolean {
    return this.linked.has(model)
  }

  versionBeforeLink(model: Model, row: Row): unknown {
    return this.linked.get(model)?.get(identityOf(model, row))
  }

  noteLinked(model: Model, row: Row, version: unknown): void {
    const rows = this.linked.get(model) ?? new Map<string, unknown>()
    this.linked.set(model, rows)
    if (!rows.has(identityOf(model, row))) rows.set(identityOf(model, row), version)
  }
}

export const ledgerSlot = (): Ledger => new Ledger()
