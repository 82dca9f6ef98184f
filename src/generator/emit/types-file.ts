import type { DMMF } from '@prisma/generator-helper'
import { connectedTo, delegateName } from '../../schema/lookup.js'
import type { Schema } from '../../schema/metadata.js'
import type { ClientLocation } from './client-location.js'
import { inputGraph, virtualFields } from './input-graph.js'
import { emitInputs } from './input-types.js'
import { emitTables } from './model-tables.js'
import { emitModel } from './model-types.js'
import { given, HEADER, quote } from './syntax.js'

/** All the generated types. Each is exported, so that an app's declaration files can name it. */
export function emitTypes(schema: Schema, dmmf: DMMF.Document, client: ClientLocation): string {
  const graph = inputGraph(schema, dmmf)
  const sorted = connectedTo(schema, (model) => virtualFields(model).length > 0)
  const parts = [
    `${HEADER}
import type * as Behaviors from 'prisma-behaviors/runtime'
import type * as Runtime from ${quote(client.runtime)}
import type { Prisma } from ${quote(client.module)}

export type Skip = ${client.skip ? 'Runtime.Types.Skip' : 'never'}`,
    EXTENSIONS,
    CONTEXT,
    clientTypes(schema, client),
    ...emitTables(schema, graph),
    ...Object.values(schema.models).flatMap((model) => emitModel(graph, model, sorted.has(model.name))),
    ...emitInputs(graph),
  ]
  return `${parts.join('\n\n')}\n`
}

const EXTENSIONS = `export interface OptimisticLockArgs extends Behaviors.ExtensionArgs<LockingModels> {}
export interface SluggableArgs extends Behaviors.ExtensionArgs<SlugModels> {}
export interface TranslatableArgs extends Behaviors.ExtensionArgs<TranslationModels, TextResults, Behaviors.LocaleMethods<ClientTypes>> {}
export interface BehaviorsArgs extends Behaviors.ExtensionArgs<AllModels, TextResults, Behaviors.LocaleMethods<ClientTypes>> {}
export interface AllLocalesArgs<Client> extends Behaviors.ExtensionArgs<{}, MapResults, Behaviors.AllLocalesMethods<Client>> {}

export type OptimisticLock = Behaviors.Extension<OptimisticLockArgs, Behaviors.OptimisticLockOptions>
export type Sluggable = Behaviors.Extension<SluggableArgs, Behaviors.SluggableOptions>
export type Translatable = Behaviors.Extension<TranslatableArgs, Behaviors.TranslatableOptions>
export type AllBehaviors = Behaviors.Extension<BehaviorsArgs, Behaviors.BehaviorsOptions>`

// Prisma shows the global `omit` only in the arguments of its own type aliases. The compiler matches an alias by its
// identity, so this must be written against the client's own copy of the runtime, and cannot live in our package.
const CONTEXT = `export interface Context<Args = Behaviors.ClientArgs, GlobalOmit = unknown> {
  args: Args
  globalOmit: GlobalOmit
}

/** What Prisma joins to a client's extensions. Taken from there, because an equal type would not be the same one. */
export type BaseArgs = Prisma.TypeMapCb['params']['extArgs']

/** The client that a model belongs to: read from the model, or from \`$parent\` inside another extension's method. */
export type ContextOf<Delegate> = Delegate extends { $parent: infer Client extends object }
  ? ContextOf<AnyModelOf<Client>>
  : Delegate extends Runtime.DynamicModelExtensionThis<infer TypeMap, infer _Model extends string, infer Args>
    ? string extends keyof TypeMap
      ? Context<BehaviorsArgs, {}>
      : Context<Args, TypeMap['globalOmitOptions']>
    : Context<BehaviorsArgs, {}>`

function clientTypes(schema: Schema, { provider }: ClientLocation): string {
  const [anyModel = ''] = Object.keys(schema.models)
  const options = provider === 'prisma-client' ? 'Omitted' : '{ omit: Omitted }'
  return `export type AnyModelOf<Client> = Client[${quote(delegateName(anyModel))} & keyof Client]

export interface ClientTypes {
  allLocales: AllLocales<${given('client')}>
}

// Where two extensions add the same field or method, Prisma's types take the later.
export type AllLocales<Client> =
  ContextOf<AnyModelOf<Client>> extends Context<infer Args extends Behaviors.ClientArgs, infer GlobalOmit>
    ? ClientWith<Args & AllLocalesArgs<Client>, GlobalOmit extends { omit: infer Omitted } ? Omitted : {}>
    : never

export type ClientWith<Args extends Behaviors.ClientArgs, Omitted> =
  Runtime.DynamicClientExtensionThis<Prisma.TypeMap<Args, Omitted>, Prisma.TypeMapCb<${options}>, Args>`
}
