import { OptimisticLockError } from '../../errors/locking-errors.js'
import { currentScope, inScope, outsideClientScope } from '../../locale/context.js'
import { assertArgument } from '../../prisma/arguments.js'
import type { Methods } from '../../prisma/behavior.js'
import type { Runtime } from '../../prisma/runtime.js'
import { alsoLoading, selectionOf } from '../../prisma/selection.js'
import { givenKeys, isRow, selecting } from '../../prisma/values.js'
import { own, type Row } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'
import { checkedVersion, sameVersion, takeFromWhere, type VersionValue } from './expected-version.js'
import { merge } from './merge.js'
import { checkedAttempts, updateUntilCurrent } from './retry.js'

export function lockingMethods(model: Model, field: string, runtime: Runtime, defaultAttempts: number): Methods {
  const identity = [...model.key.fields, field]
  function common(method: string, args: Row) {
    assertArgument(isRow(args) && isRow(args.where), model, method, '`where`')
    const { where, expected } = takeFromWhere(model, field, args.where)
    const attempts = checkedAttempts(args.attempts ?? defaultAttempts)
    return { rounds: { model, field, where, attempts, selection: selectionOf(args) }, expected }
  }

  return {
    updateWithRetry(args: Row) {
      return runtime.task(this, (task) => {
        const { rounds, expected } = common('updateWithRetry', args)
        assertArgument(typeof args.data === 'function', model, 'updateWithRetry', '`data` as a function of the row')
        assertArgument(
          expected === undefined,
          model,
          'updateWithRetry',
          `a \`where\` without \`${field}\`, which it reads itself`,
        )
        const { selection, trim } = alsoLoading({}, identity, runtime.globalOmit(model))
        const prepare = async () => {
          const row = await task.runOnPrimary<Row>(this.findUniqueOrThrow({ where: rounds.where, ...selection }))
          // The function may change the row that it gets.
          const read = { ...row }
          const data = await outsideClientScope(() => (args.data as (row: Row) => unknown)(trim(row)))
          assertArgument(isRow(data), model, 'updateWithRetry', 'a `data` function that returns the changes')
          return { row: read, data }
        }
        return updateUntilCurrent(this, task, { ...rounds, prepare })
      })
    },

    updateMerging(args: Row) {
      return runtime.task(this, (task) => {
        const { rounds, expected } = common('updateMerging', args)
        assertArgument(isRow(args.base) && isRow(args.data), model, 'updateMerging', '`base` and `data`')
        const base = args.base
        const { [field]: ignored, ...yours } = args.data
        const expectedVersion = checkedVersion(model, field, base[field] ?? expected)
        const locales = runtime.behaviors.translations?.locales
        const reader = { locale: locales?.currentLocale(), defaultLocale: locales?.defaultLocale ?? 'en' }
        const select = selecting([...identity, ...comparedFields(model, yours, locales !== undefined)])
        const prepare = async () => {
          const theirs = await inScope({ ...currentScope(), allLocales: true }, () =>
            task.runOnPrimary<Row>(this.findUniqueOrThrow({ where: rounds.where, select })),
          )
          const actualVersion = theirs[field] as VersionValue
          const isStale = !sameVersion(expectedVersion, actualVersion)
          const { data, conflicts } = merge(runtime.schema, model, { base, yours, theirs, isStale, ...reader })
          if (conflicts.length === 0) return { row: theirs, data }
          throw new OptimisticLockError({
            model: model.name,
            where: args.where as Row,
            expectedVersion,
            actualVersion,
            conflicts,
          })
        }
        return updateUntilCurrent(this, task, { ...rounds, prepare })
      })
    },
  }
}

function comparedFields(model: Model, data: Row, readsVirtual: boolean): string[] {
  return givenKeys(data).flatMap((name) => {
    const isReadable =
      own(model.fields, name) !== undefined || (readsVirtual && own(model.translated, name) !== undefined)
    return isReadable ? name : (own(model.relations, name)?.foreignKey?.fields ?? [])
  })
}
