import { own, type Row } from '../../../schema/lookup.js'
import type { Model, Relation } from '../../../schema/metadata.js'
import { fitsColumn, givenKeys, isGiven, isRow } from '../../values.js'

/** One operation on one relation in a `data` argument: `lines: { create: value }`. */
export interface NestedWrite {
  name: string
  relation: Relation
  operation: string
  value: unknown
}

/** In the order that Prisma runs them, which is the order they are written in. */
export function nestedWritesIn(model: Model, data: Row): NestedWrite[] {
  const writes: NestedWrite[] = []
  for (const name in data) {
    const relation = own(model.relations, name)
    const operations = data[name]
    if (!relation || !isRow(operations)) continue
    for (const operation of givenKeys(operations))
      writes.push({ name, relation, operation, value: operations[operation] })
  }
  return writes
}

/** A to-one `update` is either the data itself or `{ where, data }`, and a model may have a field called `data`. */
export function toOneUpdate(model: Model, value: Row): { where?: unknown; data: Row } {
  const { where, data } = value
  const isField = (name: string) => [model.fields, model.relations, model.translated ?? {}].some((all) => name in all)
  if (!isRow(data) || givenKeys(value).some((key) => key !== 'where' && key !== 'data')) return { data: value }
  const couldBeWritten = (name: string) => {
    const field = own(model.fields, name)
    const isPrimitive = data[name] !== null && typeof data[name] !== 'object'
    return isField(name) && !(field && isPrimitive && fitsColumn(field, data[name]) === false)
  }
  return !isField('data') || isGiven(where) || givenKeys(data).every(couldBeWritten) ? { where, data } : { data: value }
}
