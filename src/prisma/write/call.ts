import { inspect } from 'node:util'
import { LIMITS } from '../../limits.js'
import type { Row } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'
import { backOff } from '../back-off.js'
import { isBusy, isUniqueViolation, isWriteConflict } from '../errors.js'
import type { Runtime } from '../runtime.js'
import type { Session } from '../session.js'
import { identityOf } from '../where.js'
import { execute } from './execute.js'
import type { Write, WriteDetails } from './plan.js'

/** Names something that a behaviour keeps for the length of a call, and makes its first value. */
export type Slot<T> = () => T

/** One write call of the caller's, with all that it leads to. A retry starts over from the caller's arguments. */
export class WriteCall {
  private readonly kept = new Map<Slot<unknown>, unknown>()
  private attempt = newAttempt()
  private turn: { key: string; leave?: () => void } | undefined
  private readonly lostInserts = new Map<string, number>()

  constructor(
    readonly runtime: Runtime,
    readonly session: Session,
  ) {}

  async run(write: Write): Promise<unknown> {
    try {
      for (let attempts = 1; ; attempts++) {
        try {
          return await execute(this, write)
        } catch (error) {
          // Only a transaction of our own can be run again after the database has given it up.
          const wasUnlucky = !this.session.callers && (isWriteConflict(error) || isBusy(error))
          if (attempts >= LIMITS.writeAttempts || !(wasUnlucky || this.attempt.wantsRetry)) throw error
          if (wasUnlucky) await backOff(attempts)
          this.attempt = newAttempt()
        }
      }
    } finally {
      this.turn?.leave?.()
    }
  }

  /** A further write, which the behaviours see like any other. */
  async write(model: Model, action: string, args: Row, details?: WriteDetails): Promise<unknown> {
    try {
      return await execute(this, { model, action, args, ...details })
    } catch (error) {
      this.attempt.innerError = error
      throw error
    }
  }

  /** Whether `error` came from a further write, which has had its say on it. */
  isInner(error: unknown): boolean {
    return this.attempt.innerError === error
  }

  /** Asks for the call to start over, once the error that is on its way has rolled it back. */
  retry(): void {
    this.attempt.wantsRetry = true
  }

  /** Whether an insert has failed because the row that was found missing had appeared. */
  get hasLostInsert(): boolean {
    return this.lostInserts.size > 0
  }

  /** Runs the insert of a row that was found missing. If another writer was faster, the call starts over and finds it. */
  async insertMissing<T>(model: Model, where: unknown, insert: () => Promise<T>): Promise<T> {
    try {
      return await insert()
    } catch (error) {
      if (!isUniqueViolation(error) || this.attempt.wantsRetry) throw error
      // If it is still missing after that, the clash is with another row.
      const row = model.name + inspect(where, { depth: 4 })
      const losses = (this.lostInserts.get(row) ?? 0) + 1
      this.lostInserts.set(row, losses)
      if (losses <= 2) this.retry()
      throw error
    }
  }

  /** A value that lasts through retries. */
  keep<T>(slot: Slot<T>): T {
    return valueOf(this.kept, slot)
  }

  /** A value that a retry starts afresh. */
  keepForAttempt<T>(slot: Slot<T>): T {
    return valueOf(this.attempt.kept, slot)
  }

  noteCreated(model: Model, row: Row): void {
    this.attempt.created.add(model.name + identityOf(model, row))
  }

  hasCreated(model: Model, row: Row): boolean {
    return this.attempt.created.has(model.name + identityOf(model, row))
  }

  /** For a behaviour that changes, unasked, a field by which rows are found. */
  noteChangedKey(model: Model, field: string): void {
    this.attempt.changedKey = { model, field }
  }

  get changedKey(): { model: Model; field: string } | undefined {
    return this.attempt.changedKey
  }

  /** Adds a step for when all writes of the call are done, before the caller's result is read. */
  atEnd(step: () => Promise<void>): void {
    this.attempt.endSteps.push(step)
  }

  get hasEndSteps(): boolean {
    return this.attempt.endSteps.length > 0
  }

  async end(): Promise<void> {
    for (const step of this.attempt.endSteps) await step()
  }

  /** From its next start on, the call waits for others of this process that want the same thing. */
  queueFor(key: string): void {
    this.turn ??= { key }
  }

  /** Never inside a transaction: it may hold a lock, or the connection, that the call ahead of it is waiting for. */
  async awaitTurn(): Promise<void> {
    const { turn, session } = this
    if (turn && !session.inTransaction) turn.leave ??= await session.connection.takeTurn(turn.key)
  }
}

function newAttempt() {
  return {
    wantsRetry: false,
    innerError: undefined as unknown,
    changedKey: undefined as { model: Model; field: string } | undefined,
    kept: new Map<Slot<unknown>, unknown>(),
    created: new Set<string>(),
    endSteps: [] as (() => Promise<void>)[],
  }
}

function valueOf<T>(values: Map<Slot<unknown>, unknown>, slot: Slot<T>): T {
  if (!values.has(slot)) values.set(slot, slot())
  return values.get(slot) as T
}
