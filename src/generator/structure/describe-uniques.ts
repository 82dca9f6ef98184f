import type { DMMF } from '@prisma/generator-helper'
import type { Model, Provider, Unique } from '../../schema/metadata.js'
import { identifier } from './identifier.js'

export function describeUniques(
  model: DMMF.Model,
  datamodel: DMMF.Datamodel,
  provider: Provider,
): Pick<Model, 'key' | 'uniques'> {
  const uniques = datamodel.indexes
    .filter((index) => index.model === model.name && identifiesRows(index, model))
    .sort((one, other) => Number(other.type === 'id') - Number(one.type === 'id'))
    .map((index) => describeUnique(index, model, provider))
  const key = uniques.find(({ fields }) => fields.every((name) => fieldNamed(model, name)?.isRequired))
  return { key: key ?? { name: '', fields: [], index: '' }, uniques }
}

const fieldNamed = (model: DMMF.Model, name: string) => model.fields.find((field) => field.name === name)

/** Whether the client takes it as a unique `where`. It does not take a partial index, or one on a field that it lacks. */
function identifiesRows(index: DMMF.Index, model: DMMF.Model): boolean {
  const names = index.fields.map(({ name }) => name)
  if (!names.every((name) => fieldNamed(model, name))) return false
  if (index.type !== 'unique') return index.type === 'id'
  if (names.length === 1 && fieldNamed(model, names.join())?.isUnique) return true
  return model.uniqueFields.some((fields) => fields.join() === names.join())
}

function describeUnique(index: DMMF.Index, model: DMMF.Model, provider: Provider): Unique {
  const fields = index.fields.map(({ name }) => name)
  const name = (fields.length > 1 && index.name) || fields.join('_')
  const table = model.dbName ?? model.name
  if (index.type === 'id') {
    return {
      name,
      fields,
      index: provider === 'mysql' ? 'PRIMARY' : (index.dbName ?? identifier(provider, table, '_pkey')),
    }
  }
  const columns = fields.map((field) => fieldNamed(model, field)?.dbName ?? field)
  return { name, fields, index: index.dbName ?? identifier(provider, [table, ...columns].join('_'), '_key') }
}
