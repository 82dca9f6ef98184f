import { quoted } from '../../../errors/behaviors-error.js'
import { normalizeLocale } from '../../../locale/tag.js'
import { assertArgument } from '../../../prisma/arguments.js'
import type { Methods } from '../../../prisma/behavior.js'
import type { Runtime } from '../../../prisma/runtime.js'
import { copyOf, givenKeys, isRow, listOf } from '../../../prisma/values.js'
import type { Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import { REPLACE } from './patch.js'

/** Each is an ordinary `update`, so other extensions see it as one. */
export function writeMethods(model: Model, runtime: Runtime): Methods {
  const all = Object.keys(model.translated ?? {})
  function checked(method: string, names: unknown[]): string[] {
    for (const name of names) {
      assertArgument(
        all.includes(name as string),
        model,
        method,
        `translatable fields (${all.join(', ')}), not ${quoted(name)}`,
      )
    }
    return names as string[]
  }

  /** A wrong call fails when it is awaited, as Prisma's own do. */
  function updating(argsOf: (args: Row) => Row): Methods[string] {
    return function (args: Row) {
      try {
        return this.update(argsOf(args))
      } catch (error) {
        return runtime.task(this, () => Promise.reject(error as Error))
      }
    }
  }

  const writing = (method: string, valueOf: (given: unknown) => unknown) =>
    updating((args) => {
      assertArgument(isRow(args) && isRow(args.data), model, method, '`where` and `data`')
      const data = copyOf(args.data)
      // A DTO may bring the version that its editor read.
      const fields = givenKeys(data).filter((name) => name !== model.version?.field)
      for (const name of checked(method, fields)) data[name] = valueOf(data[name])
      return { ...args, data }
    })

  return {
    setTranslations: writing('setTranslations', (given) => given),
    replaceTranslations: writing('replaceTranslations', (given) => ({ [REPLACE]: given })),
    forgetTranslations: updating((args) => {
      assertArgument(isRow(args), model, 'forgetTranslations', '`where` and `locale`')
      const { locale, fields = all, ...rest } = args
      const removal = { [normalizeLocale(locale)]: null }
      const names = checked('forgetTranslations', listOf(fields))
      return { ...rest, data: Object.fromEntries(names.map((name) => [name, removal])) }
    }),
  }
}
