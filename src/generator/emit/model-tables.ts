import { delegateName, modelOf, own } from '../../schema/lookup.js'
import type { Model, Schema } from '../../schema/metadata.js'
import { type InputGraph, objectTypesOf, translatedFields } from './input-graph.js'
import { block, inline, intersection, literals, member, modelType, quote } from './syntax.js'

const REPLACEABLE = [
  ...['findUnique', 'findUniqueOrThrow', 'findFirst', 'findFirstOrThrow', 'findMany'],
  ...['create', 'createMany', 'createManyAndReturn', 'update', 'updateMany', 'updateManyAndReturn', 'upsert'],
  ...['delete', 'deleteMany'],
]

/** What each extension adds to each model. */
export function emitTables(schema: Schema, graph: InputGraph): string[] {
  const table = (name: string, partsOf: (model: Model) => string[]) => {
    const members = Object.values(schema.models).flatMap((model) => {
      const parts = partsOf(model)
      return parts.length > 0 ? [member(delegateName(model.name), intersection(parts))] : []
    })
    return `export interface ${name} extends Behaviors.ModelTable ${block(members)}`
  }
  const slugs = (model: Model) => [...slugMethods(schema, model), ...operations(graph, model, graph.slugging)]
  const translations = (model: Model) => [...translationMethods(model), ...operations(graph, model, graph.translating)]
  return [
    table('LockingModels', lockingMethods),
    table('SlugModels', slugs),
    table('TranslationModels', translations),
    // Not the intersection of those three, for which the compiler would look at every model.
    table('AllModels', (model) => [...lockingMethods(model), ...slugs(model), ...translations(model)]),
    table('TextResults', (model) => results(model, (field) => textType(model, field))),
    table('MapResults', (model) => results(model, () => 'Behaviors.Translations')),
  ]
}

const typesOf = (model: Model) => modelType(model.name, 'Model')

function lockingMethods(model: Model): string[] {
  return model.version ? [`Behaviors.LockingMethods<${typesOf(model)}, ${quote(model.version.field)}>`] : []
}

function slugMethods(schema: Schema, model: Model): string[] {
  const translations = Object.values(model.relations)
    .map((relation) => ({ relation, target: modelOf(schema, relation.model) }))
    .filter(({ relation, target }) => target.translates?.relation === relation.opposite)
  const slugs = model.slugs ?? []
  const fields = [...slugs, ...translations.flatMap(({ target }) => target.slugs ?? [])].map(({ field }) => field)
  const [first] = fields
  if (first === undefined) return []
  const lookups = `Behaviors.SlugLookupMethods<${typesOf(model)}, ${literals(fields)}, ${quote(first)}>`
  if (slugs.length === 0) return [lookups]

  const columns = `${typesOf(model)}['columns']`
  const key = model.key.fields.length === 1 ? `${columns}[${literals(model.key.fields)}]` : 'never'
  const scoped = slugs.flatMap(({ field, constraint }) => constraint?.fields.filter((name) => name !== field) ?? [])
  const scope = scoped.length > 0 ? `Partial<Pick<${columns}, ${literals(scoped)}>>` : 'Record<string, never>'
  const ownFields = literals(slugs.map(({ field }) => field))
  return [lookups, `Behaviors.SlugColumnMethods<${typesOf(model)}, ${ownFields}, ${key}, ${scope}>`]
}

function translationMethods(model: Model): string[] {
  const fields = translatedFields(model)
  return fields.length > 0 ? [`Behaviors.TranslationMethods<${typesOf(model)}, ${literals(fields)}>`] : []
}

/**
 * Only on a model that takes one of `inputs`. There all the everyday operations are replaced, not just those that
 * must be: ours cost the compiler half as much as those of an extended Prisma client, which pays for the rest.
 */
function operations(graph: InputGraph, model: Model, inputs: Set<string>): string[] {
  const args = graph.operations.get(model.name)
  if (
    !args ||
    ![...args.values()]
      .flat()
      .flatMap(objectTypesOf)
      .some((name) => inputs.has(name))
  )
    return []
  const all = `Behaviors.Operations<${typesOf(model)}>`
  const missing = REPLACEABLE.filter((name) => !args.has(name))
  return [missing.length > 0 ? `Omit<${all}, ${literals(missing)}>` : all]
}

function results(model: Model, typeOf: (field: string) => string): string[] {
  const members = translatedFields(model).map((field) => member(field, `Behaviors.ResultField<${typeOf(field)}>`))
  return members.length > 0 ? [inline(members)] : []
}

/** Any translation may be missing; only a required base column is always there to fall back on. */
function textType(model: Model, name: string): string {
  const field = own(model.translated, name)
  return field?.storage === 'table' && field.base && !own(model.fields, name)?.optional ? 'string' : 'string | null'
}
