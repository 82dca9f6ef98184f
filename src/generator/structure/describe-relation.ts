import type { DMMF } from '@prisma/generator-helper'
import type { Provider, Relation } from '../../schema/metadata.js'
import { identifier } from './identifier.js'

/** Undefined for a relation to a model that the client does not have. */
export function describeRelation(
  model: DMMF.Model,
  field: DMMF.Field,
  datamodel: DMMF.Datamodel,
  provider: Provider,
): Relation | undefined {
  const target = datamodel.models.find(({ name }) => name === field.type)
  if (!target) return undefined
  const opposite = target.fields.find(
    (other) => other !== field && other.type === model.name && other.relationName === field.relationName,
  )
  const relation: Relation = { model: target.name, opposite: opposite?.name ?? '' }
  if (field.isList) relation.list = true
  if (!field.isRequired) relation.optional = true
  if (field.relationFromFields?.length) {
    relation.foreignKey = { fields: [...field.relationFromFields], references: [...(field.relationToFields ?? [])] }
  }
  if (field.isList && opposite?.isList) {
    const first = target === model ? field.name < opposite.name : model.name < target.name
    relation.joinTable = { table: identifier(provider, `_${field.relationName}`), column: first ? 'A' : 'B' }
  }
  return relation
}
