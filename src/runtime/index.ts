// What the generated module imports. Apps import that module, not this one.
import { BehaviorsError } from '../errors/behaviors-error.js'
import { locking } from '../extensions/locking/index.js'
import type { BehaviorsOptions } from '../extensions/options.js'
import { slugs } from '../extensions/slugs/index.js'
import { translations } from '../extensions/translations/index.js'
import type { Behaviors } from '../prisma/behavior.js'
import { extend } from '../prisma/extend.js'
import type { Schema } from '../schema/metadata.js'
import { assertKnownOptions } from './known-options.js'

export type * from '../types/index.js'

export function createExtensions(
  schema: Schema,
): Record<'optimisticLock' | 'sluggable' | 'translatable' | 'behaviors', unknown> {
  if ((schema.format as number) !== 1) {
    throw new BehaviorsError(
      'INVALID_CONFIGURATION',
      'The generated behaviors are from a newer prisma-behaviors. Upgrade it, or run `prisma generate`.',
    )
  }

  function extension<Options extends object>(name: string, build: (options?: Options) => Behaviors) {
    function configure(options?: Options) {
      assertKnownOptions(name, options)
      const behaviors = build(options)
      return (client: unknown) => extend(client, schema, behaviors)
    }
    return Object.assign((client: unknown) => configure()(client), { configure })
  }

  return {
    optimisticLock: extension('optimisticLock', (options) => ({ locking: locking(schema, options) })),
    sluggable: extension('sluggable', (options) => ({ slugs: slugs(schema, options) })),
    translatable: extension('translatable', (options) => ({ translations: translations(schema, options) })),
    behaviors: extension<BehaviorsOptions>('behaviors', (options) => ({
      locking: locking(schema, options?.optimisticLock),
      slugs: slugs(schema, options?.sluggable, options),
      translations: translations(schema, options?.translatable, options),
    })),
  }
}
