import { childOf, modelOf } from '../../../schema/lookup.js'
import type { Relation, Schema } from '../../../schema/metadata.js'
import { type Sql, sql } from '../../../sql/sql.js'
import type { Source } from '../../../sql/text/source.js'

/** Pairs the rows of a relation that has a foreign key on either side. */
export function link(schema: Schema, owner: Source, relation: Relation, other: Source): Sql {
  if (relation.foreignKey) return owner.linkTo(other, relation.foreignKey.fields, relation.foreignKey.references)
  const { fields, references } = childOf(schema, relation)
  return other.linkTo(owner, fields, references)
}

/** How many rows a to-many relation has. */
export function countOf(schema: Schema, owner: Source, relation: Relation): Sql {
  const related = modelOf(schema, relation.model)
  const other = owner.other(related)
  const { joinTable } = relation
  if (!joinTable) return sql`(SELECT COUNT(*) FROM ${other.table} WHERE ${link(schema, owner, relation, other)})`
  const { names, model } = owner
  // A join table lives in the schema of the model that its column A refers to.
  const table = names.table({ table: joinTable.table, schema: (joinTable.column === 'A' ? model : related).schema })
  const column = sql`${other.alias}.${names.identifier(joinTable.column)}`
  return sql`(SELECT COUNT(*) FROM ${table} AS ${other.alias} WHERE ${column} = ${owner.column(model.key.fields[0] ?? '')})`
}
