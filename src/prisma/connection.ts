import { Batches } from './batch.js'
import { Gate } from './gate.js'
import {
  baseOf,
  type Client,
  clientExtension,
  Driver,
  type Handle,
  type InteractiveHandle,
  type Interceptor,
  type Request,
  type TransactionOptions,
} from './internals.js'
import { SingleConnection } from './single-connection.js'
import { Transaction } from './transaction.js'

/** Work that needs more than to be passed on. It gets the transaction that it belongs to. */
export type Job = (handle: InteractiveHandle | undefined) => Promise<unknown>

/** What an extended client keeps under `HANDLER`, and each of its requests beside the client. */
export interface RequestHandler {
  jobFor(client: Client, request: Request): Job | undefined
  /** Sees what a write fails with. */
  failed(error: unknown): void
}

export const HANDLER = Symbol.for('prisma-behaviors.handler')
export const CLIENT = Symbol.for('prisma-behaviors.client')
const CONNECTION = Symbol.for('prisma-behaviors.connection')

/** Stands for no transaction. The read-replica extension leaves a call with any transaction on the primary. */
export const PRIMARY: InteractiveHandle = { kind: 'itx', id: 'prisma-behaviors.primary' }

/** Only where there are replicas: another extension may skip its own transaction, for row-level security, if it sees one. */
export const primaryFor = (client: Client): InteractiveHandle | undefined =>
  clientExtension(client, '$primary') ? PRIMARY : undefined

/** Sees every call and transaction of one `new PrismaClient()`, and of the clients extended from it. */
export class Connection implements Interceptor {
  readonly single: SingleConnection | undefined
  private readonly transactions = new Map<string, Transaction>()
  private readonly turns = new Map<string, Gate>()
  private readonly batches = new Batches(this)

  static of(client: Client): Connection {
    return (baseOf(client)[CONNECTION] ??= new Connection(new Driver(client))) as Connection
  }

  private constructor(readonly driver: Driver) {
    this.single = driver.adapterName === '@prisma/adapter-better-sqlite3' ? new SingleConnection() : undefined
    driver.intercept(this)
  }

  enter(client: Client, request: Request): void {
    request[CLIENT] = client
    if (request.transaction?.id === PRIMARY.id) request.transaction = primaryFor(client)
  }

  execute(client: Client, request: Request): Promise<unknown> {
    const handler = clientExtension(client, HANDLER) as RequestHandler | undefined
    const result = this.dispatch(client, request, handler)
    if (!handler || request.action.startsWith('find')) return result
    return result.catch((error: unknown) => {
      handler.failed(error)
      throw error
    })
  }

  private dispatch(client: Client, request: Request, handler: RequestHandler | undefined): Promise<unknown> {
    if (request.transaction?.id === PRIMARY.id) request = { ...request, transaction: undefined }
    const handle = request.transaction
    const job = handler?.jobFor(client, request)
    if (job) return this.run(job, handle)
    const pass = (transaction: Handle | undefined) => this.driver.pass(client, { ...request, transaction })
    if (handle?.kind === 'batch') return this.batches.join(handle, { plain: pass })
    return handle || this.single ? this.statement(handle, () => pass(handle)) : this.driver.pass(client, request)
  }

  run(job: Job, handle: Handle | undefined): Promise<unknown> {
    if (handle?.kind === 'batch') return this.batches.join(handle, { job })
    return job(handle?.id === PRIMARY.id ? undefined : handle)
  }

  /** Runs a statement once it cannot land in a transaction or savepoint of ours. */
  async statement<T>(handle: InteractiveHandle | undefined, work: () => Promise<T>): Promise<T> {
    if (!handle) return this.single ? this.single.statement(work) : work()
    const transaction = this.transaction(handle)
    try {
      return await transaction.gate.shared(work)
    } catch (error) {
      transaction.failed(error)
      throw error
    }
  }

  /** A transaction that has ended is known no more; Prisma refuses its statements. */
  transaction({ id }: { id: string }): Transaction {
    return this.transactions.get(id) ?? new Transaction(undefined, false)
  }

  async start(options: TransactionOptions, proceed: () => Promise<InteractiveHandle>): Promise<InteractiveHandle> {
    if (options.newTxId !== undefined) {
      const outer = this.transaction({ id: options.newTxId })
      const savepoint = await outer.gate.shared(proceed)
      outer.openSavepoint()
      return savepoint
    }
    if (!this.single) return this.track(await proceed(), options)

    const leave = await this.single.admitCallersTransaction()
    try {
      const handle = await proceed()
      // Prisma ends a transaction that runs out of time without a call that we would see.
      const timer = setTimeout(leave, options.timeout).unref()
      return this.track(handle, options, () => {
        clearTimeout(timer)
        leave()
      })
    } catch (error) {
      leave()
      throw error
    }
  }

  track(handle: InteractiveHandle, options: TransactionOptions, onClose?: () => void): InteractiveHandle {
    this.transactions.set(handle.id, new Transaction(options.isolationLevel, this.driver.provider === 'mysql', onClose))
    return handle
  }

  finish(action: 'commit' | 'rollback', handle: InteractiveHandle, proceed: () => Promise<unknown>): Promise<unknown> {
    const transaction = this.transaction(handle)
    return transaction.gate.shared(async () => {
      const outermost = !transaction.inSavepoint
      let committed = false
      try {
        if (action === 'commit' && transaction.mayBeAborted && transaction.hasPending) {
          await this.driver.query({ ...handle, kind: 'itx' }, 'SELECT 1', []).catch(() => {
            if (outermost) transaction.dropPending()
          })
        }
        const result = await proceed()
        committed = action === 'commit'
        return result
      } finally {
        if (outermost) {
          this.transactions.delete(handle.id)
          transaction.onClose()
        }
        transaction.close(committed)
      }
    })
  }

  /** Waits until the calls of this process that asked for `key` earlier are done. Call the result when done. */
  async takeTurn(key: string): Promise<() => void> {
    const gate = this.turns.get(key) ?? new Gate()
    this.turns.set(key, gate)
    const leave = await gate.hold(true)
    return () => {
      leave()
      if (gate.idle) this.turns.delete(key)
    }
  }
}
