import { localeSettings } from '../../locale/settings.js'
import type { Behavior } from '../../prisma/behavior.js'
import type { Runtime } from '../../prisma/runtime.js'
import type { Session } from '../../prisma/session.js'
import { modelOf, relationOf } from '../../schema/lookup.js'
import type { Model, Schema } from '../../schema/metadata.js'
import { emitter } from '../emit.js'
import type { EventOptions, SlugEvent } from '../events.js'
import type { SluggableOptions } from '../options.js'
import { slugMethods } from './methods/index.js'
import { SlugRule } from './rule.js'
import { planCreate } from './write/create.js'
import { planUpdate } from './write/update.js'

const DEFAULT_LOCALES = localeSettings()

export function slugs(schema: Schema, options?: SluggableOptions, sharedEvents?: EventOptions<SlugEvent>): Behavior {
  const emit = emitter(options, sharedEvents)
  const rules = new Map(
    Object.values(schema.models).map((model) => [
      model,
      model.slugs?.map((slug) => new SlugRule(model, slug, options)),
    ]),
  )
  const rulesOf = (model: Model) => rules.get(model) ?? []
  const localesOf = (runtime: Runtime) => runtime.behaviors.translations?.locales ?? DEFAULT_LOCALES
  const contextOf = (runtime: Runtime, rule: SlugRule, session: Session) => ({
    rule,
    session,
    emit,
    defaultLocale: localesOf(runtime).defaultLocale,
  })

  return {
    watches(model, kind) {
      if (kind === 'link') return rulesOf(model).some(({ scope, regenerates }) => scope.length > 0 || regenerates)
      return kind !== 'delete' && rulesOf(model).length > 0
    },
    plan(plan) {
      const planSlug = plan.kind === 'create' ? planCreate : planUpdate
      for (const rule of rulesOf(plan.model)) planSlug(plan, contextOf(plan.call.runtime, rule, plan.session))
    },
    methods(model, runtime) {
      const own = rulesOf(model)
      const tables = Object.values(model.translated ?? {}).flatMap((field) =>
        field.storage === 'table' ? field.relation : [],
      )
      const translated = [...new Set(tables)].flatMap((name) => rulesOf(modelOf(schema, relationOf(model, name).model)))
      if (own.length + translated.length === 0) return undefined
      const locales = localesOf(runtime)
      return slugMethods({
        model,
        runtime,
        locales,
        own,
        translated,
        contextOf: (rule, session) => contextOf(runtime, rule, session),
      })
    },
  }
}
