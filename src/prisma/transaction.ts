import { isWriteConflict } from './errors.js'
import { Gate } from './gate.js'

/** What we keep for a caller's open transaction. */
export class Transaction {
  /** A caller may run calls side by side, and none may land inside another's savepoint. */
  readonly gate = new Gate()
  /** For what an extension must remember until the transaction ends. */
  readonly notes = new Map<string, string>()
  /** Whether a statement failed outside our savepoints, which on PostgreSQL turns COMMIT into a silent rollback. */
  mayBeAborted = false
  /** What to do after the commit: one list for the transaction, and one for each savepoint that the caller has open. */
  private readonly pending: (() => void)[][] = [[]]

  constructor(
    readonly isolationLevel: string | undefined,
    /** Whether a deadlock undoes the whole transaction and lets it carry on, as on MySQL. */
    private readonly deadlockUndoesAll: boolean,
    readonly onClose: () => void = () => undefined,
  ) {}

  get inSavepoint(): boolean {
    return this.pending.length > 1
  }

  get hasPending(): boolean {
    return this.pending.some((callbacks) => callbacks.length > 0)
  }

  afterCommit(callback: () => void): void {
    this.pending.at(-1)?.push(callback)
  }

  openSavepoint(): void {
    this.pending.push([])
  }

  /** Ends the innermost savepoint or, with none open, the transaction. */
  close(committed: boolean): void {
    const callbacks = this.pending.pop() ?? []
    if (!committed) return
    for (const callback of callbacks) {
      if (this.pending.length > 0) this.afterCommit(callback)
      else callback()
    }
  }

  failed(error: unknown): void {
    this.mayBeAborted = true
    if (this.deadlockUndoesAll && isWriteConflict(error)) this.dropPending()
  }

  dropPending(): void {
    for (const callbacks of this.pending) callbacks.length = 0
  }
}
