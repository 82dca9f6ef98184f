import { AsyncResource } from 'node:async_hooks'
import type { Row } from '../schema/lookup.js'
import { delegateName } from '../schema/lookup.js'
import type { Model, Schema } from '../schema/metadata.js'
import type { Dialect } from '../sql/dialect.js'
import type { SqlNames } from '../sql/names.js'
import type { Sql } from '../sql/sql.js'
import type { Connection } from './connection.js'
import { asModelError } from './errors.js'
import type { Client, InteractiveHandle, Request } from './internals.js'
import type { Transaction } from './transaction.js'

/** Prisma's own implicit transactions have no time limit, and ours stand in for them. This is a timer's longest. */
const NO_LIMIT = 2 ** 31 - 1

/**
 * The statements of one call, made one after another in the caller's transaction or in one of our own.
 * No extension sees them, ours included, so they reach the primary database and all of its rows.
 */
export class Session {
  /** The caller's transaction, if the call is in one. */
  readonly callers: Transaction | undefined
  readonly dialect: Dialect
  private isAlone = false
  /** Set while inside `atomically`. */
  private pending: (() => void)[] | undefined

  constructor(
    readonly schema: Schema,
    readonly names: SqlNames,
    readonly connection: Connection,
    private handle: InteractiveHandle | undefined,
    /** The caller's request, for errors that point at the caller's code. */
    private readonly origin?: Request,
  ) {
    this.callers = handle && connection.transaction(handle)
    this.dialect = names.dialect
  }

  get inTransaction(): boolean {
    return this.handle !== undefined
  }

  /** Whether plain reads may miss what others have committed, while writes and locking reads see it. */
  get readsLag(): boolean {
    return this.callers !== undefined && this.dialect.readsLag(this.callers.isolationLevel)
  }

  /** A model query of our own. */
  send(model: Model, action: string, args: Row): Promise<unknown> {
    const clientMethod = this.origin?.clientMethod ?? `${delegateName(model.name)}.${action}`
    return this.forward({ action, model: model.name, args, dataPath: [], clientMethod })
  }

  find(model: Model, args: Row): Promise<Row[]> {
    return this.send(model, 'findMany', args) as Promise<Row[]>
  }

  async count(model: Model, where: Row): Promise<number> {
    const counted = await this.send(model, 'aggregate', { where, select: { _count: { select: { _all: true } } } })
    return (counted as { _count: { _all: number } })._count._all
  }

  /** A request of the caller's, whose selection may name the computed fields of `client`. */
  forward(request: Request, client?: Client): Promise<unknown> {
    return this.statement(() => this.connection.driver.send({ ...request, transaction: this.handle }, client))
  }

  query(sql: Sql): Promise<Row[]> {
    return this.raw(() => this.connection.driver.query(this.handle, this.dialect.text(sql), sql.values))
  }

  execute(sql: Sql): Promise<number> {
    return this.raw(() => this.connection.driver.execute(this.handle, this.dialect.text(sql), sql.values))
  }

  /** Runs `work` while no other call's statements can get onto its connection. */
  async alone<T>(work: () => Promise<T>): Promise<T> {
    const { callers } = this
    const { single } = this.connection
    if (this.isAlone) return work()
    const run = async () => {
      this.isAlone = true
      try {
        return await work()
      } catch (error) {
        callers?.failed(error)
        throw error
      } finally {
        this.isAlone = false
      }
    }
    if (callers) return callers.gate.exclusive(() => (single ? single.undisturbed(run) : run()))
    return single ? single.alone(run) : run()
  }

  /** Makes `work` all or nothing: by a savepoint in the caller's transaction, or else by a transaction. */
  async atomically<T>(work: () => Promise<T>): Promise<T> {
    if (this.pending) return work()
    const pending: (() => void)[] = []
    const result = await this.alone(async () => {
      this.pending = pending
      try {
        return await this.undoable(work)
      } finally {
        this.pending = undefined
      }
    })
    for (const callback of pending) this.whenCommitted(callback)
    return result
  }

  /** Runs `work` in a new savepoint or, outside any transaction, in a new transaction. */
  async undoable<T>(work: () => Promise<T>, onSuccess: 'commit' | 'rollback' = 'commit'): Promise<T> {
    const { driver } = this.connection
    const outer = this.handle
    const placement = outer ? { newTxId: outer.id } : { isolationLevel: this.dialect.isolationLevel }
    const handle = await driver.begin({ maxWait: NO_LIMIT, timeout: NO_LIMIT, ...placement })
    this.handle = handle
    let result: T
    try {
      result = await work()
    } catch (error) {
      // After a deadlock or a lost connection there is nothing left to roll back, and the first error says why.
      await driver.end('rollback', handle).catch(() => undefined)
      throw error
    } finally {
      this.handle = outer
    }
    await driver.end(onSuccess, handle)
    return result
  }

  /** Calls `callback` once all that this session has written is committed, and never if it is rolled back. */
  afterCommit(callback: () => void): void {
    const bound = AsyncResource.bind(callback)
    if (this.pending) this.pending.push(bound)
    else this.whenCommitted(bound)
  }

  private whenCommitted(callback: () => void): void {
    if (this.callers) this.callers.afterCommit(callback)
    else callback()
  }

  private statement<T>(send: () => Promise<T>): Promise<T> {
    return this.isAlone ? send() : this.connection.statement(this.handle, send)
  }

  private async raw<T>(send: () => Promise<T>): Promise<T> {
    try {
      return await this.statement(send)
    } catch (error) {
      throw asModelError(error)
    }
  }
}
