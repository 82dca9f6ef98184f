import type { LocaleSettings } from '../../../locale/settings.js'
import type { Hook, Methods } from '../../../prisma/behavior.js'
import type { Runtime } from '../../../prisma/runtime.js'
import type { Model, Schema } from '../../../schema/metadata.js'
import { localeMethods } from './scoped-client.js'

export function reading(
  schema: Schema,
  _locales: LocaleSettings,
): { hook: Hook; clientMethods: object; methods(model: Model, runtime: Runtime): Methods } {
  return {
    hook: { models: [], run: (call) => call.proceed(call.args) },
    clientMethods: localeMethods(schema),
    methods: () => ({}),
  }
}
