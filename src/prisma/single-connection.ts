import { setImmediate } from 'node:timers/promises'
import { Gate } from './gate.js'

const ROLLBACK_MS = 1000

/**
 * better-sqlite3 has one connection: a statement made while a transaction is open joins it, and is undone with it.
 * This keeps other people's statements out of whatever we might roll back.
 */
export class SingleConnection {
  private readonly gate = new Gate()
  private callersTransactions = 0
  private statements = 0
  private savepoint: Promise<unknown> | undefined

  /** Runs a statement that belongs to no transaction. */
  statement<T>(work: () => PromiseLike<T>): Promise<T> {
    const run = async () => {
      while (this.savepoint) await this.savepoint
      this.statements++
      try {
        return await work()
      } finally {
        this.statements--
      }
    }
    // An open transaction may be awaiting this statement, so it must not queue behind work that awaits the transaction.
    return this.gate.shared(run, this.callersTransactions > 0)
  }

  /** Runs work of ours while nothing else uses the connection. */
  alone<T>(work: () => PromiseLike<T>): Promise<T> {
    return this.gate.exclusive(work)
  }

  /** The same for a transaction that runs an app's code, which may be waiting for the connection when time is up. */
  async aloneFor<T>(timeout: number | undefined, work: () => PromiseLike<T>): Promise<T> {
    const leave = await this.gate.hold(true)
    // Prisma's own timer, which rolls the transaction back, starts a moment later.
    const timer = setTimeout(leave, Math.min((timeout ?? 0) + ROLLBACK_MS, 2 ** 31 - 1))
    try {
      return await work()
    } finally {
      clearTimeout(timer)
      leave()
    }
  }

  /** Runs work of ours inside a caller's transaction, while statements from outside it wait. */
  async undisturbed<T>(work: () => PromiseLike<T>): Promise<T> {
    // The driver is synchronous: after one turn of the event loop, a statement has run or is waiting for the transaction.
    const done = (this.statements > 0 ? setImmediate() : Promise.resolve()).then(work)
    this.savepoint = done.catch(() => undefined)
    try {
      return await done
    } finally {
      this.savepoint = undefined
    }
  }

  /** Keeps our own transactions waiting until the returned function is called. */
  async admitCallersTransaction(): Promise<() => void> {
    const leave = await this.gate.hold(false)
    this.callersTransactions++
    let open = true
    return () => {
      if (open) this.callersTransactions--
      open = false
      leave()
    }
  }
}
