import { quoted } from '../../../errors/behaviors-error.js'
import { fieldError } from '../../../errors/field-error.js'
import { givenKeys, isGiven, isRow, listOf } from '../../../prisma/values.js'
import { modelOf, own, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { Catalog } from '../read/catalog.js'
import type { Reader, Readership } from '../read/reader.js'
import type { Storage } from '../read/storage/storage.js'

export interface Direction {
  sort: 'asc' | 'desc'
  nulls?: 'first' | 'last'
}

/** A translated field's entry in `orderBy`. An unextended client refuses it, rather than sort by what is stored. */
export interface TextOrder extends Direction {
  $translatable: Readership
}

export function directionOf(model: Model, field: string, value: unknown): Direction {
  const { sort, nulls } = isRow(value) ? value : { sort: value, nulls: undefined }
  if (sort !== 'asc' && sort !== 'desc') {
    throw fieldError('INVALID_ARGUMENT', model, field, `the direction must be 'asc' or 'desc', not ${quoted(sort)}.`)
  }
  if (!isGiven(nulls)) return { sort }
  if (nulls === 'first' || nulls === 'last') return { sort, nulls }
  throw fieldError('INVALID_ARGUMENT', model, field, `\`nulls\` must be 'first' or 'last', not ${quoted(nulls)}.`)
}

export function orderFragment({ model, field }: Storage, readership: Readership, direction: unknown = 'asc'): Row {
  return { [field.name]: { ...directionOf(model, field.name, direction), $translatable: readership } }
}

/** Gives each translated field in `args.orderBy` its reader, in place, and tells whether there is any. */
export function stampOrder(catalog: Catalog, root: Model, args: Row, reader: Reader): boolean {
  let isSorted = false
  function stamp(model: Model, order: unknown): void {
    if (!isRow(order)) return
    for (const name of givenKeys(order)) {
      const value = order[name]
      const relation = own(model.relations, name)
      if (relation && !relation.list) stamp(modelOf(catalog.schema, relation.model), value)
      if (!own(model.translated, name)) continue
      const lookup = reader.lookupOf((value as Partial<TextOrder> | null)?.$translatable ?? {})
      order[name] = { ...directionOf(model, name, value), $translatable: { lookup } } satisfies TextOrder
      isSorted = true
    }
  }
  if (args.orderBy) for (const order of listOf(args.orderBy)) stamp(root, order)
  return isSorted
}
