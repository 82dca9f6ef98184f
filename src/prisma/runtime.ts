import { delegateName, modelOf, own, type Row } from '../schema/lookup.js'
import type { Model, Schema } from '../schema/metadata.js'
import { SqlNames } from '../sql/names.js'
import type { Behavior, Behaviors, HookedCall, Serve } from './behavior.js'
import { CLIENT, type Connection, type Job, PRIMARY, primaryFor, type RequestHandler } from './connection.js'
import { isPrismaError } from './errors.js'
import {
  type Client,
  computedFieldsOf,
  type Delegate,
  extensible,
  type HookArguments,
  type InteractiveHandle,
  type LazyQuery,
  lazyQuery,
  type Request,
  requestOf,
  startIn,
} from './internals.js'
import { Session } from './session.js'
import { noteViolation } from './violations.js'
import { WriteCall } from './write/call.js'
import { isWatchedCall } from './write/watched.js'

const SERVE = Symbol.for('prisma-behaviors.serve')

/** What a model method works with. */
export interface Task {
  session: Session
  /** Runs a query of the caller's client, so through all its extensions, in the method's transaction. */
  run<T>(this: void, query: LazyQuery): Promise<T>
  /** The same, but never on a read replica. */
  runOnPrimary<T>(this: void, query: LazyQuery): Promise<T>
}

/** The behaviours that one extended client has. */
export class Runtime implements RequestHandler {
  readonly active: Behavior[]
  private readonly names: SqlNames

  constructor(
    readonly schema: Schema,
    readonly behaviors: Behaviors,
    private readonly connection: Connection,
    private readonly omit: Record<string, Row | undefined>,
  ) {
    this.active = [behaviors.locking, behaviors.translations, behaviors.slugs].filter((each) => each !== undefined)
    this.names = new SqlNames(schema.provider, connection.driver.defaultSchema)
  }

  globalOmit(model: Model): Row | undefined {
    return own(this.omit, delegateName(model.name))
  }

  jobFor(client: Client, request: Request): Job | undefined {
    const model = request.model === undefined ? undefined : own(this.schema.models, request.model)
    if (!model) return undefined
    const serve = request[SERVE] as Serve | undefined
    const args = request.args ?? {}
    if (!serve && !isWatchedCall(this, model, request.action, args)) return undefined

    return async (handle) => {
      const session = this.session(handle, request)
      const send = (args: Row, { action = request.action, dataPath = request.dataPath } = {}) => {
        const respond = (action: string, args: Row) => session.forward({ ...request, action, args, dataPath }, client)
        if (!isWatchedCall(this, model, action, args)) return respond(action, args)
        return new WriteCall(this, session).run({ model, action, args, respond })
      }
      try {
        return await (serve ? serve({ args, session, send }) : send(args))
      } catch (error) {
        if (isPrismaError(error)) this.connection.driver.logError(error.message, request.clientMethod)
        throw error
      }
    }
  }

  failed(error: unknown): void {
    noteViolation(error, this.schema)
  }

  runHook(hook: HookArguments): PromiseLike<unknown> {
    const request = requestOf(hook)
    const client = request[CLIENT] as Client
    const call: HookedCall = {
      model: modelOf(this.schema, request.model ?? ''),
      operation: request.action,
      args: hook.args,
      dataPath: request.dataPath,
      globalOmit: (model) => this.globalOmit(model),
      computedFields: (model) => computedFieldsOf(client, model.name),
      // A copy of the request: Prisma applies computed fields by the arguments that it finds in the original.
      proceed: (args, serve) =>
        hook.query(
          args,
          serve
            ? { ...request, [SERVE]: serve, transaction: request.transaction ?? primaryFor(client) }
            : extensible(request),
        ),
    }
    return this.behaviors.translations?.hook?.run(call) ?? call.proceed(call.args)
  }

  /** Makes a model method of several statements as lazy as Prisma's own, and fit for `$transaction([...])`. */
  task(delegate: Delegate, work: (task: Task) => Promise<unknown>): LazyQuery {
    const job: Job = async (handle) =>
      work({
        session: this.session(handle),
        run: async <T>(query: LazyQuery) => (await (handle ? startIn(query, handle) : query)) as T,
        runOnPrimary: async <T>(query: LazyQuery) => (await startIn(query, handle ?? PRIMARY)) as T,
      })
    return lazyQuery(delegate, (handle) => this.connection.run(job, handle))
  }

  private session(handle: InteractiveHandle | undefined, origin?: Request): Session {
    return new Session(this.schema, this.names, this.connection, handle, origin)
  }
}
