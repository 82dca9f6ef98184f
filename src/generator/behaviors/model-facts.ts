import { modelOf, own } from '../../schema/lookup.js'
import type { Field, Model, Relation, Schema } from '../../schema/metadata.js'
import type { Site } from '../annotations/site.js'

export const isText = (field: Field | undefined): field is Field & { type: 'String' } =>
  field?.type === 'String' && !field.list

export const foreignKeyFields = (model: Model): string[] =>
  Object.values(model.relations).flatMap(({ foreignKey }) => foreignKey?.fields ?? [])

export const hasMember = (model: Model, name: string): boolean =>
  Boolean(own(model.fields, name) ?? own(model.relations, name) ?? own(model.translated, name))

/** A field's type as the schema writes it: `String?`, `Post[]`. */
export function typeOf({ datamodel }: Site, model: Model, name: string): string {
  const field = datamodel.models.find((each) => each.name === model.name)?.fields.find((each) => each.name === name)
  return field ? `${field.type}${field.isList ? '[]' : field.isRequired ? '' : '?'}` : 'translated'
}

export interface Child {
  model: Model
  /** Its relation field to the parent. */
  relation: string
  foreignKey: string[]
}

/** The other side of a relation, if that side holds the foreign key. */
export function childBehind(schema: Schema, relation: Relation | undefined): Child | undefined {
  if (!relation) return undefined
  const model = modelOf(schema, relation.model)
  const foreignKey = own(model.relations, relation.opposite)?.foreignKey
  return foreignKey && { model, relation: relation.opposite, foreignKey: foreignKey.fields }
}

/** The model behind a one-to-many relation to another model. */
export function rowsBehind({ schema, model }: Site, name: string): Child | undefined {
  const relation = own(model.relations, name)
  return relation?.list && relation.model !== model.name ? childBehind(schema, relation) : undefined
}

/** Reports the fields that a new row of `model` needs, other than those that we fill. */
export function checkFillable(site: Site, model: Model, filled: string[], row: string): void {
  for (const [name, field] of Object.entries(model.fields)) {
    const fillsItself = field.optional || field.list || field.updatedAt || field.generated || 'default' in field
    if (fillsItself || filled.includes(name)) continue
    const problem = `${model.name}.${name} is required and has no default, so ${row} could not be created.`
    const line = `${name} ${typeOf(site, model, name)}`
    if (model.key.fields.join() === name) {
      site.fail(
        problem,
        `${line} @id @default(${field.type === 'String' ? 'uuid' : 'autoincrement'}())`,
        `In ${model.name}, write`,
      )
    } else {
      site.fail(problem, `${line}?`, `In ${model.name}, give it a @default or write`)
    }
  }
}
