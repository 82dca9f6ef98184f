import type { Field, Model, Relation, Schema } from './metadata.js'

/** A row, or any other object of Prisma arguments. */
export type Row = Record<string, unknown>

/** Reads a name that a caller supplied, which may be `constructor` or `__proto__`. */
export function own<T>(record: Record<string, T> | undefined, name: string): T | undefined {
  return record !== undefined && Object.hasOwn(record, name) ? record[name] : undefined
}

function known<T>(record: Record<string, T>, name: string): T {
  const found = own(record, name)
  if (found === undefined) throw new Error(`The generated behaviors do not know "${name}". Run \`prisma generate\`.`)
  return found
}

export const modelOf = (schema: Schema, name: string): Model => known(schema.models, name)

export const fieldOf = (model: Model, name: string): Field => known(model.fields, name)

export const relationOf = (model: Model, name: string): Relation => known(model.relations, name)

/** Whether a foreign key refers to the field. */
export const isReferenced = (schema: Schema, model: Model, field: string): boolean =>
  Object.values(model.relations).some(({ model: other, opposite }) =>
    schema.models[other]?.relations[opposite]?.foreignKey?.references.includes(field),
  )

/** The names of the models that pass `test`, and of all that relations connect to those. */
export function connectedTo(schema: Schema, test: (model: Model) => boolean): Set<string> {
  const found = new Set(Object.values(schema.models).flatMap((model) => (test(model) ? model.name : [])))
  for (const name of found) for (const { model } of Object.values(modelOf(schema, name).relations)) found.add(model)
  return found
}

/** The model's property on the client: `blogPost` for `BlogPost`. */
export const delegateName = (model: string): string => model.charAt(0).toLowerCase() + model.slice(1)

/** For a relation whose other side holds the foreign key: that model, the key's fields and ours that they refer to. */
export function childOf(schema: Schema, relation: Relation): { model: Model; fields: string[]; references: string[] } {
  const model = modelOf(schema, relation.model)
  const { foreignKey } = relationOf(model, relation.opposite)
  if (!foreignKey) throw new Error(`${model.name}.${relation.opposite} holds no foreign key.`)
  return { model, ...foreignKey }
}
