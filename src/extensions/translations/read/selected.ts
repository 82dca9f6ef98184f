import { isGiven, isRow } from '../../../prisma/values.js'
import { own, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'

export const isOn = (value: unknown): boolean => Boolean(value) && isGiven(value)

/** The `select` or `include` of a level of arguments: where its relations are named. */
export function relationsIn(args: Row): Row | undefined {
  if (isRow(args.select)) return args.select
  return isRow(args.include) ? args.include : undefined
}

/** The `select`, `include` and `omit` of one level of arguments, which it changes in place. */
export class Selected {
  /** What `load` has added. */
  readonly added: string[] = []
  private readonly select: Row | undefined
  private readonly omitted: Row
  /** What the caller's computed fields need. Prisma hides from the result those that were not asked for. */
  private readonly needed = new Set<string>()

  constructor(
    private readonly model: Model,
    private readonly args: Row,
    globalOmit: Row | undefined,
    computed: Record<string, { needs: string[] }> | undefined,
  ) {
    this.select = isRow(args.select) ? args.select : undefined
    this.omitted = { ...globalOmit, ...(isRow(args.omit) ? args.omit : undefined) }
    if (computed) this.spellOut(computed)
  }

  has(field: string): boolean {
    return this.needed.has(field) || (this.select ? isOn(this.select[field]) : !isOn(this.omitted[field]))
  }

  /** Makes sure that a column is loaded. */
  load(field: string): void {
    if (this.has(field) || this.added.includes(field)) return
    this.added.push(field)
    this.turnOn(field)
  }

  /** Takes out a name that the database does not know. */
  remove(field: string): void {
    if (this.select) delete this.select[field]
    if (isRow(this.args.omit)) delete this.args.omit[field]
  }

  include(relation: string, args: Row): void {
    const relations: Row = relationsIn(this.args) ?? (this.args.include = {})
    relations[relation] = args
  }

  /** Prisma refuses a `select` of nothing. */
  keepValid(): void {
    if (this.select && !Object.values(this.select).some(isOn)) this.load(this.model.key.fields[0] ?? '')
  }

  private turnOn(field: string): void {
    if (this.select) this.select[field] = true
    else if (isOn(this.omitted[field])) this.args.omit = { ...(this.args.omit as Row), [field]: false }
  }

  /** Prisma would ask the database for all that a computed field needs, virtual fields too. */
  private spellOut(computed: Record<string, { needs: string[] }>): void {
    const needs = Object.entries(computed).flatMap(([name, { needs }]) => (this.has(name) ? needs : []))
    const isColumn = (name: string) => own(this.model.fields, name) !== undefined
    for (const name of needs) this.needed.add(name)
    for (const name of Object.keys(computed)) if (!isColumn(name)) delete this.select?.[name]
    for (const name of needs.filter(isColumn)) this.turnOn(name)
  }
}
