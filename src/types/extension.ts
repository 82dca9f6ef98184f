/* eslint-disable @typescript-eslint/no-empty-object-type -- `{}` is how Prisma's types say "nothing added". */
import type { InternalArgs } from '@prisma/client/runtime/client'

/** What `$extends` takes. Prisma reads the types that it adds from `extArgs`. */
export type ConfiguredExtension<Args> = (client: unknown) => { $extends: { extArgs: Args } }

/** An extension with its defaults, for `prisma.$extends(...)`. */
export interface Extension<Args, Options> extends ConfiguredExtension<Args> {
  /** The same extension with options. */
  configure(options: Options): ConfiguredExtension<Args>
}

/**
 * The base of each table of models that an extension adds. `$extends` copies and checks what it is given, member by
 * member, unless it is callable and has an index signature. So the compiler looks only at the models that an app
 * uses, and a declaration file names the table instead of spelling it out.
 */
export interface ModelTable {
  (): never
  [model: string]: {}
}

/** What an extension adds to a client, in Prisma's form. */
export interface ExtensionArgs<Models, Results = {}, Client = {}> {
  result: Results
  model: Models
  query: {}
  client: Client
}

/** What all the extensions of a client have added. */
export type ClientArgs = InternalArgs

/** A field of a result, in Prisma's form. */
export type ResultField<Value> = () => { compute(): Value }

/** The fields that extensions add to a model's results, as `select` takes them. */
export type AddedFields<Results, Flag> = { [Field in keyof Results]?: Flag }

/** `Yes` on a client that has the `translatable` extension. */
export type IfTranslatable<Args extends ClientArgs, Yes, No> = '$allLocales' extends keyof Args['client'] ? Yes : No
