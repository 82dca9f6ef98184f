import type { DMMF } from '@prisma/generator-helper'
import type { Model, Provider } from '../../schema/metadata.js'
import { describeField } from './describe-field.js'
import { describeRelation } from './describe-relation.js'
import { describeUniques } from './describe-uniques.js'

/** A model's columns, relations and constraints, without its behaviours. */
export function describeModel(model: DMMF.Model, datamodel: DMMF.Datamodel, provider: Provider): Model {
  const columns = model.fields.filter((field) => field.kind === 'scalar' || field.kind === 'enum')
  const relations = model.fields.filter((field) => field.kind === 'object')
  return {
    name: model.name,
    table: model.dbName ?? model.name,
    ...(model.schema ? { schema: model.schema } : {}),
    ...describeUniques(model, datamodel, provider),
    fields: Object.fromEntries(columns.map((field) => [field.name, describeField(field, datamodel, provider)])),
    relations: Object.fromEntries(
      relations.flatMap((field) => {
        const relation = describeRelation(model, field, datamodel, provider)
        return relation ? [[field.name, relation]] : []
      }),
    ),
  }
}
