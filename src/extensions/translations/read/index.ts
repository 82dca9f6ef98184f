import type { LocaleSettings } from '../../../locale/settings.js'
import type { Hook, Methods } from '../../../prisma/behavior.js'
import type { Runtime } from '../../../prisma/runtime.js'
import type { Model, Schema } from '../../../schema/metadata.js'
import { coverage, type CoverageArgs } from '../query/coverage.js'
import { fragmentMethods } from '../query/fragments.js'
import { Catalog } from './catalog.js'
import { completenessMethods } from './completeness.js'
import { readingHook } from './hook.js'
import { localeMethods } from './scoped-client.js'

/** The half of `translatable` that reads, filters and sorts. */
export function reading(
  schema: Schema,
  locales: LocaleSettings,
): { hook: Hook; clientMethods: object; methods(model: Model, runtime: Runtime): Methods } {
  const catalog = new Catalog(schema, locales)
  return {
    hook: readingHook(catalog),
    clientMethods: localeMethods(schema),
    methods: (model, runtime) => ({
      ...fragmentMethods(catalog, model),
      ...completenessMethods(catalog, model),
      translationCoverage(args?: CoverageArgs) {
        return runtime.task(this, (task) => coverage(task, this, catalog, model, args))
      },
    }),
  }
}
