/**
 * The only file that names Prisma's private members. test/prisma/facts.test.ts pins what it relies on.
 *
 * Query hooks cannot do the job alone: a hook cannot retry a call without the hooks after it seeing it twice,
 * and never learns of a commit. So the client's last step before the engine is wrapped instead, once per client.
 */
import { BehaviorsError } from '../errors/behaviors-error.js'
import type { Row } from '../schema/lookup.js'

export interface TransactionOptions {
  maxWait?: number
  timeout?: number
  isolationLevel?: string
  /** Makes the new transaction a savepoint in this one. */
  newTxId?: string
}

export interface InteractiveHandle {
  kind: 'itx'
  id: string
  payload?: unknown
}

export interface BatchHandle extends TransactionOptions {
  id: number
  kind: 'batch'
  /** Opens once each member of the batch has awaited it. */
  lock: PromiseLike<void>
  index: number
}

export type Handle = InteractiveHandle | BatchHandle

/** A call on its way to the engine. Prisma keeps more in it, which is passed on. */
export interface Request {
  action: string
  model?: string
  args?: Row
  /** Of a fluent call: `['select', 'category']`. */
  dataPath: string[]
  clientMethod: string
  transaction?: Handle
  [extra: symbol]: unknown
}

export interface HookArguments {
  args: Row
  __internalParams: Request
  query(this: void, args: Row, request?: Request): PromiseLike<unknown>
}

export interface LazyQuery<T = unknown> extends PromiseLike<T> {
  requestTransaction(handle: Handle): PromiseLike<T>
}

/** `prisma.post`, as a model method gets it for `this`. */
export type Delegate = Record<'findMany' | 'findUniqueOrThrow' | 'update' | 'count', (args: Row) => LazyQuery> & {
  $parent: Client
}

interface ExtensionList {
  getAllClientExtensions(): Record<string | symbol, unknown> | undefined
  getAllComputedFields(model: string): Record<string, { needs: string[] }> | undefined
}

export interface Client {
  $extends(extension: object): Client
  $queryRawInternal(handle: Handle | undefined, method: string, args: unknown[]): Promise<unknown>
  $executeRawInternal(handle: Handle | undefined, method: string, args: unknown[]): Promise<unknown>
  _originalClient: Client
  _activeProvider: string
  _clientVersion: string
  _globalOmit?: Record<string, Row | undefined>
  _extensions: ExtensionList
  _requestHandler: object
  _engine: { transaction: (action: TransactionAction, headers: object, argument: never) => Promise<unknown> }
  _engineConfig: {
    adapter?: { adapterName: string; options?: { schema?: string } }
    transactionOptions: TransactionOptions
    logEmitter: { emit(event: 'error', payload: object): void }
  }
  _request: (this: Client, request: Request) => Promise<unknown>
  _executeRequest: (this: Client, request: Request) => Promise<unknown>
  _createPrismaPromise(run: (handle?: Handle) => Promise<unknown>): LazyQuery
}

type TransactionAction = 'start' | 'commit' | 'rollback'

/** What takes over a client's calls. */
export interface Interceptor {
  /** Sees each call before any query hook does. */
  enter(client: Client, request: Request): void
  /** Runs each call that has passed all query hooks. */
  execute(client: Client, request: Request): Promise<unknown>
  start(options: TransactionOptions, proceed: () => Promise<InteractiveHandle>): Promise<InteractiveHandle>
  finish(action: 'commit' | 'rollback', handle: InteractiveHandle, proceed: () => Promise<unknown>): Promise<unknown>
}

const OLDEST_MINOR = 5

/** Throws unless `client` is a Prisma client with the private members that this file needs. */
export function assertSupported(client: unknown): asserts client is Client {
  const base = (client as Partial<Client> | undefined)?._originalClient as Partial<Client> | undefined
  const version = base?._clientVersion
  const [major, minor = 0] = String(version).split('.').map(Number)
  /* eslint-disable @typescript-eslint/unbound-method -- only looked at */
  const members = [
    base?._request,
    base?._executeRequest,
    base?._createPrismaPromise,
    base?.$queryRawInternal,
    base?.$executeRawInternal,
    base?._engine?.transaction,
    base?._extensions?.getAllClientExtensions,
    base?._extensions?.getAllComputedFields,
  ]
  /* eslint-enable @typescript-eslint/unbound-method */
  if (major === 7 && minor >= OLDEST_MINOR && members.every((member) => typeof member === 'function')) return
  throw new BehaviorsError(
    'UNSUPPORTED_PRISMA',
    `prisma-behaviors cannot extend this Prisma Client (${version ?? 'unknown version'}). ` +
      `It needs Prisma 7, from 7.${OLDEST_MINOR}: install prisma@7 and @prisma/client@7, then run \`prisma generate\`.`,
    { version },
  )
}

/** The way to the engine that passes no extension, and no interceptor. */
export class Driver {
  readonly provider: string
  readonly adapterName: string | undefined
  /** The PostgreSQL schema that model queries use where a model names none. Raw SQL has to spell it out. */
  readonly defaultSchema: string | undefined
  readonly transactionDefaults: TransactionOptions
  private readonly base: Client
  private readonly executeRequest: Client['_executeRequest']
  private readonly transaction: Client['_engine']['transaction']
  private readonly direct: Client
  private readonly directByExtensions = new WeakMap<ExtensionList, Client>()

  constructor(client: Client) {
    const base = client._originalClient
    const { adapter, transactionOptions } = base._engineConfig
    this.base = base
    this.provider = base._activeProvider
    this.adapterName = adapter?.adapterName
    this.defaultSchema = adapter && (adapter.options?.schema ?? 'public')
    this.transactionDefaults = transactionOptions
    this.executeRequest = base._executeRequest
    this.transaction = base._engine.transaction.bind(base._engine)
    this.direct = derive(base, {
      _request: base._request,
      _executeRequest: base._executeRequest,
      // An error that we recover from is not the app's to see, in its log either.
      _requestHandler: derive(base._requestHandler, { logEmitter: undefined }),
    })
  }

  /** Routes every call of the client, and of all clients extended from it, through `interceptor`. */
  intercept(interceptor: Interceptor): void {
    const request = this.base._request
    this.base._request = function (params) {
      const entered = extensible(params)
      interceptor.enter(this, entered)
      return request.call(this, entered)
    }
    this.base._executeRequest = function (params) {
      return interceptor.execute(this, params)
    }
    this.base._engine.transaction = (action, headers, argument) => {
      const proceed = () => this.transaction(action, headers, argument) as Promise<InteractiveHandle>
      return action === 'start' ? interceptor.start(argument, proceed) : interceptor.finish(action, argument, proceed)
    }
  }

  /** Runs a call just as Prisma would have. */
  pass(client: Client, request: Request): Promise<unknown> {
    return this.executeRequest.call(client, request)
  }

  /** Runs a call without logging its error. With `client`, the selection may name that client's computed fields. */
  send(request: Request, client?: Client): Promise<unknown> {
    if (!client) return this.pass(this.direct, request)
    let direct = this.directByExtensions.get(client._extensions)
    if (!direct) {
      direct = derive(this.direct, { _extensions: client._extensions })
      this.directByExtensions.set(client._extensions, direct)
    }
    return this.pass(direct, request)
  }

  query(handle: Handle | undefined, text: string, values: unknown[]): Promise<Row[]> {
    return this.direct.$queryRawInternal(handle, '$queryRawUnsafe', [text, ...values]) as Promise<Row[]>
  }

  execute(handle: Handle | undefined, text: string, values: unknown[]): Promise<number> {
    return this.direct.$executeRawInternal(handle, '$executeRawUnsafe', [text, ...values]) as Promise<number>
  }

  async begin(options: TransactionOptions): Promise<InteractiveHandle> {
    const started = (await this.transaction('start', {}, options as never)) as InteractiveHandle
    return { ...started, kind: 'itx' }
  }

  async end(action: 'commit' | 'rollback', handle: InteractiveHandle): Promise<void> {
    await this.transaction(action, {}, handle as never)
  }

  /** Logs an error as Prisma does for `log: ['error']`. */
  logError(message: string, target: string): void {
    this.base._engineConfig.logEmitter.emit('error', { message, target, timestamp: new Date() })
  }
}

/** A copy to add properties to. V8 is slow to add one to an object that a spread has made: some 5 µs for a request. */
export const extensible = (request: Request): Request => Object.assign({}, request)

function derive<T extends object>(parent: T, members: object): T {
  return Object.assign(Object.create(parent) as T, members)
}

/** What all clients that were extended from one `new PrismaClient()` share. */
export const baseOf = (client: Client): Record<symbol, unknown> => client._originalClient as never

/** The value that an extension of this client gave under `client: { [key]: value }`. */
export const clientExtension = (client: Client, key: string | symbol): unknown =>
  client._extensions.getAllClientExtensions()?.[key]

/** The client's `omit` option, by delegate name. */
export const globalOmitOf = (client: Client): Record<string, Row | undefined> => client._globalOmit ?? {}

/** The fields that other extensions compute on a model, each with the fields it needs. */
export const computedFieldsOf = (client: Client, model: string): Record<string, { needs: string[] }> | undefined =>
  client._extensions.getAllComputedFields(model)

/** A query that starts when it is awaited, in the delegate's transaction or the batch that it is put in. */
export const lazyQuery = (delegate: Delegate, run: (handle?: Handle) => Promise<unknown>): LazyQuery =>
  delegate.$parent._createPrismaPromise(run)

/** The request that a hook was called for. */
export const requestOf = (hook: HookArguments): Request => hook.__internalParams

/** Starts a lazy query in a transaction. */
export const startIn = <T>(query: LazyQuery<T>, handle: Handle): PromiseLike<T> => query.requestTransaction(handle)
