import { delegateName } from '../../schema/lookup.js'
import type { Model, Relation } from '../../schema/metadata.js'
import { type InputGraph, translatedFields } from './input-graph.js'
import { argsType, argType, isChanged } from './input-types.js'
import { block, given, inline, literals, member, modelType, quote } from './syntax.js'

const OPERATIONS_WITH_OWN_ARGS = [
  'findUnique',
  'findMany',
  'create',
  'createMany',
  'update',
  'updateMany',
  'upsert',
  'deleteMany',
]

/** A model's `ModelTypes`. `sorted` says whether its queries can reach a virtual field to order by. */
export function emitModel(graph: InputGraph, model: Model, sorted: boolean): string[] {
  return [
    modelTypes(graph, model),
    fluentTypes(model),
    boundTypes(graph, model, sorted),
    ...(sorted ? shapeTypes(model) : []),
  ]
}

function modelTypes(graph: InputGraph, model: Model): string {
  const { name } = model
  const operations = [...(graph.operations.get(name) ?? [])]
  const args = operations.filter(([operation]) => OPERATIONS_WITH_OWN_ARGS.includes(operation))
  const relations = Object.entries(model.relations)
  const json = Object.values(model.translated ?? {}).filter(({ storage }) => storage === 'json')
  return `export interface ${modelType(name, 'Model')} ${block([
    `bound: ${modelType(name, 'Bound')}<ContextOf<${given('delegate')}>>`,
    `fluent: ${modelType(name, 'Fluent')}<${given('delegate')}, ${given('null')}>`,
    `where: Prisma.${name}WhereInput`,
    `whereUnique: ${graph.types.has(`${name}WhereUniqueInput`) ? `Prisma.${name}WhereUniqueInput` : 'never'}`,
    `orderBy: Prisma.${name}OrderByWithRelationInput`,
    `columns: Prisma.$${name}Payload['scalars']`,
    `relations: ${inline(relations.map(([field, relation]) => member(field, modelType(relation.model, 'Model'))))}`,
    `translated: ${literals(translatedFields(model))}`,
    `json: ${literals(json.map((field) => field.name))}`,
    'jsonNull: typeof Prisma.DbNull | typeof Prisma.JsonNull',
    'args: {',
    ...args.map(([operation, list]) => `  ${operation}: ${argsType(graph, list)}`),
    `  count: Prisma.${name}CountArgs`,
    '}',
  ])}`
}

function fluentTypes({ name, relations }: Model): string {
  const methods = Object.entries(relations).map(([field, relation]) => member(field, fluentMethod(relation)))
  return `export interface ${modelType(name, 'Fluent')}<_Delegate, _Null> ${block(methods)}`
}

function fluentMethod(relation: Relation): string {
  const target = modelType(relation.model, 'Model')
  if (relation.list) return `Behaviors.FluentMany<${target}, _Delegate, _Null>`
  return relation.optional
    ? `Behaviors.FluentOne<${target}, _Delegate, null, ${filterOf(relation)}>`
    : `Behaviors.FluentOne<${target}, _Delegate, _Null>`
}

const filterOf = (relation: Relation) => `{ where?: Prisma.${relation.model}WhereInput | Skip }`

function boundTypes(graph: InputGraph, { name }: Model, sorted: boolean): string {
  const operations = graph.operations.get(name)
  const withExtension = (ours: string, prismas: string) => `Behaviors.IfTranslatable<C['args'], ${ours}, ${prismas}>`
  const returning = (operation: string, type: string) => {
    const args = operations?.get(operation)
    return args ? `Omit<Prisma.${name}${type}<C['args']>, ${literals(args.map((arg) => arg.name))}>` : 'never'
  }
  const shape = `Prisma.${name}DefaultArgs<C['args']>`
  const data = operations?.get('update')?.find((arg) => arg.name === 'data')
  const plainData = data ? argType({ ...graph, changed: new Set() }, data) : 'never'
  return `export interface ${modelType(name, 'Bound')}<C extends Context> ${block([
    `payload: Prisma.$${name}Payload<C['args']>`,
    `globalOmit: C['globalOmit']`,
    `shape: ${sorted ? withExtension(`${modelType(name, 'Shape')}<C['args']>`, shape) : shape}`,
    `createManyShape: ${returning('createManyAndReturn', 'CreateManyAndReturnArgs')}`,
    `updateManyShape: ${returning('updateManyAndReturn', 'UpdateManyAndReturnArgs')}`,
    `updateData: ${data && isChanged(graph, data) ? withExtension(argType(graph, data), plainData) : plainData}`,
  ])}`
}

/** `select` and `include`, in which each list may be ordered by virtual fields. */
function shapeTypes({ name, relations }: Model): string[] {
  const added = `Behaviors.AddedFields<E['result'][${quote(delegateName(name))}], boolean | Skip>`
  const entries = Object.entries(relations)
  const include = entries.length > 0 ? `${modelType(name, 'Include')}<E>` : undefined
  const shape = `export type ${modelType(name, 'Shape')}<E extends Behaviors.ClientArgs> = ${block([
    `select?: Prisma.${name}SelectScalar & ${added}${include ? ` & ${include}` : ''} | null`,
    `omit?: Prisma.${name}Omit<E> | null`,
    ...(include ? [`include?: ${include} | null`] : []),
  ])}`
  if (!include) return [shape]

  // Prisma's own types are there as shortcuts, as in the input types: the plain ones, and those of `Prisma.Args`.
  const prismas = (field: string) =>
    `Prisma.${name}Include[${quote(field)}] | Prisma.${name}Include<BaseArgs & E>[${quote(field)}]`
  const members = entries.map(([field, relation]) =>
    member(field, `${relationArgs(relation)} | ${prismas(field)}`, true),
  )
  if (entries.some(([, relation]) => relation.list)) members.push(member('_count', prismas('_count'), true))
  return [shape, `export type ${modelType(name, 'Include')}<E extends Behaviors.ClientArgs> = ${block(members)}`]
}

function relationArgs(relation: Relation): string {
  const shape = `${modelType(relation.model, 'Shape')}<E>`
  if (relation.list) return `${shape} & ${modelType(relation.model, 'Model')}['args']['findMany']`
  return relation.optional ? `${shape} & ${filterOf(relation)}` : shape
}
