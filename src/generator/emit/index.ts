import type { GeneratorOptions } from '@prisma/generator-helper'
import type { Schema } from '../../schema/metadata.js'
import { findClient } from './client-location.js'
import { HEADER, quote } from './syntax.js'
import { emitTypes } from './types-file.js'

/** The generated module's files, by name. Only `index.ts` is loaded at run time. */
export function emitModule(schema: Schema, options: GeneratorOptions): Record<string, string> {
  const client = findClient(options)
  return {
    'index.ts': emitIndex(schema, `./types.${client.importsTypeScript ? 'ts' : 'js'}`),
    'types.ts': emitTypes(schema, options.dmmf, client),
  }
}

// The metadata is parsed from a string: that costs the compiler nothing, and no name in it can mean anything as code.
function emitIndex(schema: Schema, typesFile: string): string {
  return `${HEADER}
import { createExtensions } from 'prisma-behaviors/runtime'
import type * as Types from '${typesFile}'

const extensions = createExtensions(JSON.parse(${quote(JSON.stringify(schema))}))

/** Optimistic locking for the models with a \`@version\` field: \`prisma.$extends(optimisticLock)\`. */
export const optimisticLock: Types.OptimisticLock = extensions.optimisticLock as Types.OptimisticLock

/** Unique slugs for the \`@slug\` fields: \`prisma.$extends(sluggable)\`. */
export const sluggable: Types.Sluggable = extensions.sluggable as Types.Sluggable

/** Translated content for the \`@translatable\` and \`@translations\` fields: \`prisma.$extends(translatable)\`. */
export const translatable: Types.Translatable = extensions.translatable as Types.Translatable

/** All three extensions: \`prisma.$extends(behaviors)\`. */
export const behaviors: Types.AllBehaviors = extensions.behaviors as Types.AllBehaviors
`
}
