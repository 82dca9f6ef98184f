import { modelOf, own, relationOf, type Row } from '../../../schema/lookup.js'
import type { Model, Relation } from '../../../schema/metadata.js'
import { copyOf, givenKeys, pick, selecting } from '../../values.js'
import { renamed, uniqueWhere } from '../../where.js'
import type { WriteCall } from '../call.js'
import type { WriteDetails } from '../plan.js'

/** The rows on the far side of one relation of one row, the owner. */
export class Related {
  readonly relation: Relation
  readonly model: Model
  readonly opposite: Relation
  /** Where the related rows hold the foreign key: its values. */
  readonly foreignKey: Row | undefined
  /** Matches the related rows. */
  readonly where: Row

  constructor(
    readonly call: WriteCall,
    private readonly ownerModel: Model,
    private readonly owner: Row,
    private readonly name: string,
    readonly ownerIsNew: boolean,
  ) {
    this.relation = relationOf(ownerModel, name)
    this.model = modelOf(call.runtime.schema, this.relation.model)
    this.opposite = relationOf(this.model, this.relation.opposite)
    const held = this.opposite.foreignKey
    this.foreignKey = held && renamed(owner, held.references, held.fields)
    // A null would match every row that has no owner.
    if (this.foreignKey && Object.values(this.foreignKey).includes(null)) this.foreignKey = undefined
    const ownerWhere = pick(owner, ownerModel.key.fields)
    this.where = this.foreignKey ?? { [this.relation.opposite]: { [this.opposite.list ? 'some' : 'is']: ownerWhere } }
  }

  /** A write of one related row. */
  write(action: string, args: Row, details?: WriteDetails): Promise<unknown> {
    return this.call.write(this.model, action, { ...args, select: selecting(this.model.key.fields) }, details)
  }

  /** An update of one related row. The database passes a change of what the owner refers to on to the owner, and so do we. */
  async update(args: Row, details: WriteDetails): Promise<void> {
    const { fields = [], references = [] } = this.relation.foreignKey ?? {}
    const held = fields.filter((field) => field in this.owner)
    const select = selecting([...this.model.key.fields, ...(held.length > 0 ? references : [])])
    const row = (await this.call.write(this.model, 'update', { ...args, select }, details)) as Row
    Object.assign(this.owner, pick(renamed(row, references, fields), held))
  }

  /** The keys of the related rows that match `where`. */
  find(where: Row = {}): Promise<Row[]> {
    const select = selecting(this.model.key.fields)
    return this.call.session.find(this.model, { where: { AND: [this.where, where] }, select })
  }

  /** `data` for a related row, with what ties it to the owner. */
  tied(data: Row): Row {
    // Prisma takes foreign keys or the relations that hold them, never some of each.
    const connects = givenKeys(data).some((name) => own(this.model.relations, name)?.foreignKey)
    if (this.foreignKey && !connects) return { ...copyOf(data), ...this.foreignKey }
    return { ...copyOf(data), ...this.connectingOwner() }
  }

  connectingOwner(): Row {
    return { [this.relation.opposite]: { connect: uniqueWhere(this.owner, this.ownerModel.key) } }
  }

  /** Has Prisma run one operation on this relation of the owner. */
  async leaveToPrisma(operation: string, value: unknown): Promise<void> {
    await this.call.session.send(this.ownerModel, 'update', this.ownerUpdate(operation, value))
  }

  /** The same for one that changes the owner's own foreign key, which its behaviours must see. */
  async continueOwner(operation: string, value: unknown): Promise<void> {
    await this.call.write(this.ownerModel, 'update', this.ownerUpdate(operation, value), { role: 'continuation' })
  }

  private ownerUpdate(operation: string, value: unknown): Row {
    const { key } = this.ownerModel
    return {
      where: uniqueWhere(this.owner, key),
      data: { [this.name]: { [operation]: value } },
      select: selecting(key.fields),
    }
  }
}
