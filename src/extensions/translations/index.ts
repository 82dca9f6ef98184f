import { localeSettings } from '../../locale/settings.js'
import type { Behavior } from '../../prisma/behavior.js'
import type { Schema } from '../../schema/metadata.js'
import { emitter } from '../emit.js'
import type { EventOptions, TranslationSetEvent } from '../events.js'
import type { TranslatableOptions } from '../options.js'
import { reading } from './read/index.js'
import { writeMethods } from './write/methods.js'
import { planTranslations } from './write/plan.js'

export function translations(
  schema: Schema,
  options?: TranslatableOptions,
  sharedEvents?: EventOptions<TranslationSetEvent>,
): Behavior {
  const locales = localeSettings(options)
  const emit = emitter(options, sharedEvents)
  const reads = reading(schema, locales)
  return {
    locales,
    hook: reads.hook,
    clientMethods: reads.clientMethods,
    methods: (model, runtime) =>
      model.translated && { ...reads.methods(model, runtime), ...writeMethods(model, runtime) },
    watches(model, kind) {
      if (kind === 'create' || kind === 'update') return (model.translated ?? model.translates) !== undefined
      // Loading translation rows for the result makes a delete a transaction, which must keep clear of bystanders.
      return kind === 'delete' && Object.values(model.translated ?? {}).some(({ storage }) => storage === 'table')
    },
    plan: (plan) => planTranslations(plan, locales, emit),
  }
}
