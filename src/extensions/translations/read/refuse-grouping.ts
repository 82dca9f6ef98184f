import { fieldError } from '../../../errors/field-error.js'
import { givenKeys, isRow, listOf } from '../../../prisma/values.js'
import { LOGICAL } from '../../../prisma/where.js'
import { own, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import { isOn } from './selected.js'

const AGGREGATES = ['_count', '_min', '_max', '_sum', '_avg']

/** Prisma would work on what is stored, a JSON map or a base column, and not on the text that the reader sees. */
function refuse(model: Model, names: readonly unknown[], use: string): void {
  const field = names.find((name) => typeof name === 'string' && own(model.translated, name))
  if (typeof field !== 'string') return
  const advice = 'Count with whereLocale, whereResolved or translationCoverage, or read the rows and group them.'
  throw fieldError('UNSUPPORTED_CALL', model, field, `a translatable field cannot be used in ${use}. ${advice}`)
}

export function refuseDistinct(model: Model, args: Row): void {
  if (model.translated && args.distinct) refuse(model, listOf(args.distinct), '`distinct`')
}

/** For `count`, `aggregate` and `groupBy`. */
export function refuseAggregates(model: Model, args: Row): void {
  if (!model.translated) return
  const namesIn = (value: unknown) => (isRow(value) ? Object.keys(value).filter((name) => isOn(value[name])) : [])
  refuse(model, listOf(args.by), '`by`')
  refuse(model, namesIn(args.select), '`count({ select })`')
  for (const level of [args, ...listOf(args.orderBy).filter(isRow)]) {
    for (const name of AGGREGATES) refuse(model, namesIn(level[name]), `\`${name}\``)
  }
  refuse(model, fieldsIn(args.having), '`having`')
}

function fieldsIn(having: unknown): string[] {
  return listOf(having)
    .filter(isRow)
    .flatMap((each) => givenKeys(each).flatMap((key) => (LOGICAL.includes(key) ? fieldsIn(each[key]) : key)))
}
