import { BehaviorsError } from '../errors/behaviors-error.js'
import { delegateName } from '../schema/lookup.js'
import type { Schema } from '../schema/metadata.js'
import type { Behaviors } from './behavior.js'
import { CLIENT, Connection, HANDLER } from './connection.js'
import {
  assertSupported,
  type Client,
  clientExtension,
  globalOmitOf,
  type HookArguments,
  requestOf,
} from './internals.js'
import { Runtime } from './runtime.js'

const runtimeOf = (client: Client) => clientExtension(client, HANDLER) as Runtime | undefined

/** Adds behaviours to those that the client has. One that it has already is replaced. */
export function extend(client: unknown, schema: Schema, added: Behaviors): unknown {
  assertSupported(client)
  const connection = Connection.of(client)
  if (connection.driver.adapterName === '@prisma/adapter-d1') {
    throw new BehaviorsError(
      'UNSUPPORTED_PRISMA',
      'prisma-behaviors needs transactions, which Cloudflare D1 does not have.',
    )
  }
  if (connection.driver.provider !== schema.provider) {
    throw new BehaviorsError(
      'INVALID_CONFIGURATION',
      `The behaviors were generated for ${schema.provider}, but this Prisma Client is for ${connection.driver.provider}. ` +
        'Run `prisma generate`, and import both from the same schema.',
    )
  }
  const earlier = runtimeOf(client)?.behaviors
  const runtime = new Runtime(schema, { ...earlier, ...added }, connection, globalOmitOf(client))

  // All methods are given anew, because those of one behaviour may consult the others.
  const model: Record<string, object> = {}
  for (const each of Object.values(schema.models)) {
    const methods = runtime.active.map((behavior) => behavior.methods(each, runtime)).filter(Boolean)
    if (methods.length > 0) model[delegateName(each.name)] = Object.assign({}, ...methods) as object
  }
  const hooked = earlier?.translations ? [] : (added.translations?.hook?.models ?? [])
  return client.$extends({
    name: 'prisma-behaviors',
    client: { ...added.translations?.clientMethods, [HANDLER]: runtime },
    model,
    query: Object.fromEntries(hooked.map(({ name }) => [delegateName(name), { $allOperations: runHook }])),
  })
}

/** Asks the calling client for its behaviours, which a later `$extends` may have configured anew. */
function runHook(hook: HookArguments): PromiseLike<unknown> {
  return runtimeOf(requestOf(hook)[CLIENT] as Client)?.runHook(hook) ?? hook.query(hook.args)
}
