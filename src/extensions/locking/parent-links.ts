import { childOf, relationOf } from '../../schema/lookup.js'
import type { Model, Schema } from '../../schema/metadata.js'

/** How a model refers to one that lists it in `children`. */
export interface ParentLink {
  parent: Model
  /** The child's relation field, its foreign key, and the parent's fields that this refers to. */
  relation: string
  fields: string[]
  references: string[]
}

export type ParentLinks = Map<Model, ParentLink[]>

export function parentLinks(schema: Schema): ParentLinks {
  const links: ParentLinks = new Map()
  for (const parent of Object.values(schema.models)) {
    for (const name of parent.version?.children ?? []) {
      const relation = relationOf(parent, name)
      const { model, fields, references } = childOf(schema, relation)
      links.set(model, [...(links.get(model) ?? []), { parent, relation: relation.opposite, fields, references }])
    }
  }
  return links
}
