import type { DMMF } from '@prisma/generator-helper'
import { modelOf, own } from '../../schema/lookup.js'
import type { Model, Schema } from '../../schema/metadata.js'

/** Prisma's input types, and which of them must be written again. */
export interface InputGraph {
  types: Map<string, DMMF.InputType>
  /** The types that hold a row's data, to their model. */
  rows: Map<string, Model>
  /** The types that order a model's rows, to that model. */
  orders: Map<string, Model>
  /** The types that take a translatable field, at any depth. */
  translating: Set<string>
  /** The types that demand a slug, at any depth, because its column has no default. */
  slugging: Set<string>
  /** Both kinds. */
  changed: Set<string>
  /** By model and operation: its arguments, other than `select`, `include` and `omit`. */
  operations: Map<string, Map<string, readonly DMMF.SchemaArg[]>>
}

const ROW_KEYS = ['data', 'create', 'update']

export function inputGraph(schema: Schema, dmmf: DMMF.Document): InputGraph {
  const types = new Map(dmmf.schema.inputObjectTypes.prisma?.map((type) => [type.name, type]))
  const operations = operationsOf(schema, dmmf)
  const rows = rowTypes(schema, types, operations)
  const orders = new Map(Object.values(schema.models).map((model) => [orderType(model), model]))
  const seeds = [
    ...[...rows].filter(([, model]) => translatedFields(model).length > 0),
    ...[...orders].filter(([, model]) => virtualFields(model).length > 0),
  ].map(([name]) => name)
  const demanding = [...rows].filter(([name, model]) =>
    types.get(name)?.fields.some((arg) => isDemandedSlug(model, arg)),
  )
  const translating = withUsers(seeds, types)
  const slugging = withUsers(
    demanding.map(([name]) => name),
    types,
  )
  return { types, rows, orders, operations, translating, slugging, changed: new Set([...translating, ...slugging]) }
}

const orderType = (model: Model): string => `${model.name}OrderByWithRelationInput`

export const translatedFields = (model: Model): string[] => Object.keys(model.translated ?? {})

/** The translatable fields that Prisma does not know. */
export const virtualFields = (model: Model): string[] =>
  translatedFields(model).filter((name) => !own(model.fields, name))

export const isDemandedSlug = (model: Model, arg: DMMF.SchemaArg): boolean =>
  arg.isRequired && (model.slugs ?? []).some(({ field }) => field === arg.name)

export const objectTypesOf = (arg: DMMF.SchemaArg): string[] =>
  arg.inputTypes.filter(({ location }) => location === 'inputObjectTypes').map(({ type }) => type)

function operationsOf(schema: Schema, dmmf: DMMF.Document): InputGraph['operations'] {
  const roots = dmmf.schema.outputObjectTypes.prisma.filter(({ name }) => name === 'Query' || name === 'Mutation')
  const args = new Map(roots.flatMap(({ fields }) => fields.map((field) => [field.name, field.args] as const)))
  const mappings = dmmf.mappings.modelOperations.filter(({ model }) => own(schema.models, model))
  return new Map(
    mappings.map(({ model, ...fields }) => {
      const found = Object.entries(fields).flatMap(([operation, field]) => {
        const list = field ? args.get(field) : undefined
        return list ? [[operation.replace(/One$/, ''), list] as const] : []
      })
      return [model, new Map(found)]
    }),
  )
}

/** Follows the writes down from each operation: names alone are ambiguous beside models such as `Post` and `PostCreate`. */
function rowTypes(schema: Schema, types: InputGraph['types'], operations: InputGraph['operations']) {
  const rows = new Map<string, Model>()
  const fieldsOf = (name: string) => types.get(name)?.fields ?? []
  const addRows = (args: readonly DMMF.SchemaArg[], model: Model) => {
    for (const name of args.filter((arg) => ROW_KEYS.includes(arg.name)).flatMap(objectTypesOf)) rows.set(name, model)
  }
  for (const [model, byName] of operations) addRows([...byName.values()].flat(), modelOf(schema, model))

  // A Map's iterator also visits the entries that are added meanwhile.
  for (const [row, model] of rows) {
    for (const field of fieldsOf(row)) {
      const relation = own(model.relations, field.name)
      if (!relation) continue
      const target = modelOf(schema, relation.model)
      for (const write of objectTypesOf(field).flatMap(fieldsOf)) {
        for (const name of objectTypesOf(write)) {
          const bareUpdate = !relation.list && !name.startsWith(`${target.name}UpdateToOneWithWhere`)
          if (write.name === 'create' || (write.name === 'update' && bareUpdate)) rows.set(name, target)
          else if (!['connect', 'disconnect', 'set', 'delete', 'deleteMany'].includes(write.name))
            addRows(fieldsOf(name), target)
        }
      }
    }
  }
  return rows
}

function withUsers(seeds: string[], types: InputGraph['types']): Set<string> {
  const users = new Map<string, Set<string>>()
  for (const { name, fields } of types.values()) {
    for (const used of fields.flatMap(objectTypesOf)) users.set(used, (users.get(used) ?? new Set<string>()).add(name))
  }
  const found = new Set(seeds.filter((name) => types.has(name)))
  for (const name of found) for (const user of users.get(name) ?? []) found.add(user)
  return found
}
