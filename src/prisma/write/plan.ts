import type { Row } from '../../schema/lookup.js'
import type { Model, Unique } from '../../schema/metadata.js'
import type { Session } from '../session.js'
import { copyOf, givenKeys, isGiven } from '../values.js'
import type { WriteCall } from './call.js'

export type WriteKind = 'create' | 'update' | 'delete'

/** One Prisma write call: the caller's own, or one that was taken out of its nested writes. */
export interface Write {
  model: Model
  action: string
  args: Row
  /**
   * Set where the caller did not name this row for a write: a `link` changes its foreign key from the other side,
   * a `continuation` is the rest of an update that has been checked, and a `consequence` follows from another write.
   */
  role?: 'link' | 'continuation' | 'consequence'
  /** The rows to write, where they are known by key. `where` is then left out. */
  keys?: Row[]
  /** The caller's own words for the row, where `args.where` says more. */
  statedWhere?: Row
  /** Only on the caller's own: sends the statement whose result the caller gets. */
  respond?: (action: string, args: Row) => Promise<unknown>
}

export type WriteDetails = Pick<Write, 'role' | 'keys' | 'statedWhere'>

/** A row that was written. */
export interface Written {
  /** Its key, and the fields that `returning` asked for. */
  row: Row
  /** Its key and the fields that `lock` asked for, as they were. Empty for a new row. */
  before: Row
  /** Which of `inputs` it was written from. */
  index: number
}

/**
 * A write as the behaviours shape it. Its steps run in this order:
 * `first`, the lock, `before`, Prisma's statement, `check`, the nested writes, `after`.
 */
export class Plan {
  readonly model: Model
  readonly session: Session
  /** Empty for a create. */
  where: Row
  /** The `data` of each new row, or the one `data` of an update. They are copies, one level deep. */
  readonly inputs: Row[]
  readonly guards: Row[] = []
  readonly lockConditions: Row[] = []
  /** A constraint whose values are in every input and in no stored row, so that new rows can be found by it. */
  fresh: Unique | undefined
  isAtomic = false
  locks = false
  readonly readFields = new Set<string>()
  readonly returnedFields = new Set<string>()
  readonly firstSteps: (() => Promise<void>)[] = []
  readonly filters: ((row: Row) => boolean)[] = []
  readonly beforeSteps: ((locked: Row[]) => Promise<void> | void)[] = []
  readonly checkSteps: (() => Promise<void>)[] = []
  readonly afterSteps: ((written: Written[]) => Promise<void> | void)[] = []
  readonly errorSteps: ((error: unknown) => Promise<void> | void)[] = []

  constructor(
    readonly call: WriteCall,
    readonly write: Write,
    readonly kind: WriteKind,
    readonly many: boolean,
    inputs: Row[],
  ) {
    this.model = write.model
    this.session = call.session
    this.where = copyOf(write.args.where as Row | undefined)
    this.inputs = inputs.map(copyOf)
  }

  /** The `data` of an update, or of a single create. */
  get data(): Row {
    return this.inputs[0] ?? {}
  }

  /** Whether `data` has nested writes, which make it more than one statement. */
  get isNested(): boolean {
    return givenKeys(this.data).some((name) => Object.hasOwn(this.model.relations, name))
  }

  /** Sets `@updatedAt`, which Prisma leaves alone if no column of the row remains in `data`. */
  touch(): void {
    for (const [name, field] of Object.entries(this.model.fields)) {
      if (field.updatedAt && !isGiven(this.data[name])) this.data[name] = new Date()
    }
  }

  /** Makes all steps succeed or fail together. */
  atomic(): void {
    this.isAtomic = true
  }

  /** Locks the rows to update or delete, and reads these fields of them for `before`. */
  lock(fields: readonly string[] = []): void {
    this.atomic()
    this.locks = true
    this.reading(fields)
  }

  /**
   * For a single row: a condition that is expected to hold, and that `before` checks wherever the row is locked.
   * A write of one statement carries it in its `where` instead, and takes the lock only if that finds no row.
   */
  guard(condition: Row): void {
    this.guards.push(condition)
  }

  /** For many rows: locks them all if one of them meets `condition`, which is not expected. */
  lockIfAny(condition: Row): void {
    this.lockConditions.push(condition)
  }

  /** Fields for `before`, should the rows be locked. */
  reading(fields: readonly string[]): void {
    for (const field of fields) this.readFields.add(field)
  }

  /** Leaves out the locked rows that fail `test`. */
  filter(test: (row: Row) => boolean): void {
    this.filters.push(test)
  }

  returning(fields: readonly string[]): void {
    for (const field of fields) this.returnedFields.add(field)
  }

  first(step: () => Promise<void>): void {
    this.firstSteps.push(step)
  }

  /** The step gets no rows unless something called `lock`. It may still change `inputs`, and add `after` steps. */
  before(step: (locked: Row[]) => Promise<void> | void): void {
    this.beforeSteps.push(step)
  }

  /** The step may undo the statement by throwing. Unlike `after` it needs no rows, so none are read for it. */
  check(step: () => Promise<void>): void {
    this.atomic()
    this.checkSteps.push(step)
  }

  /** The caller's result is read after these steps. */
  after(step: (written: Written[]) => Promise<void> | void): void {
    if (this.kind === 'create') this.atomic()
    else this.lock()
    this.afterSteps.push(step)
  }

  /** Sees a failure of this write's own statements. It may throw a better error, or ask the call to `retry`. */
  onError(step: (error: unknown) => Promise<void> | void): void {
    this.errorSteps.push(step)
  }
}
