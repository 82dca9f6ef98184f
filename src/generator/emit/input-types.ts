import type { DMMF } from '@prisma/generator-helper'
import { own } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'
import { type InputGraph, isDemandedSlug, objectTypesOf, virtualFields } from './input-graph.js'
import { block, inline, inputType, intersection, literals, member, quote, union } from './syntax.js'

/** Each of Prisma's input types that takes translatable fields or need not demand a slug, written again. */
export function emitInputs(graph: InputGraph): string[] {
  return [...graph.types.values()]
    .filter(({ name }) => graph.changed.has(name))
    .map((type) => `export type ${inputType(type.name)} = ${rewritten(graph, type)}`)
}

export const isChanged = (graph: InputGraph, arg: DMMF.SchemaArg): boolean =>
  objectTypesOf(arg).some((name) => graph.changed.has(name))

/** An operation's arguments. */
export const argsType = (graph: InputGraph, args: readonly DMMF.SchemaArg[]): string =>
  inline(args.map((arg) => argMember(arg, argType(graph, arg))))

/** The type of an argument that holds no column's value. */
export function argType(graph: InputGraph, arg: DMMF.SchemaArg): string {
  const objects = arg.inputTypes.filter(({ location, isList }) => location === 'inputObjectTypes' && !isList)
  const others = arg.inputTypes.filter((ref) => !objects.includes(ref))
  const names = objects.map(({ type }) => type)
  return union([
    ...names.map((name) => exclusive(graph, name, names)),
    ...others.map((ref) => `${refType(graph, ref)}${ref.isList ? '[]' : ''}`),
  ])
}

const SCALARS: Record<string, string> = { Int: 'number', Boolean: 'boolean', Null: 'null' }

function refType(graph: InputGraph, { location, type }: DMMF.InputTypeRef): string {
  if (location === 'scalar') return SCALARS[type] ?? 'never'
  return location === 'inputObjectTypes' ? objectType(graph, type) : `Prisma.${type}`
}

const objectType = (graph: InputGraph, name: string) => (graph.changed.has(name) ? inputType(name) : `Prisma.${name}`)

const argMember = (arg: DMMF.SchemaArg, type: string) =>
  arg.isRequired ? member(arg.name, type) : member(arg.name, `${type} | Skip`, true)

/** What `Prisma.XOR` gives, worked out here to spare the compiler. */
function exclusive(graph: InputGraph, name: string, alternatives: string[]): string {
  const keysOf = (type: string) => {
    const model = graph.rows.get(type)
    return [...(graph.types.get(type)?.fields ?? []).map((field) => field.name), ...(model ? virtualFields(model) : [])]
  }
  const allowed = new Set(keysOf(name))
  const refused = [...new Set(alternatives.flatMap(keysOf))].filter((key) => !allowed.has(key))
  const type = objectType(graph, name)
  return refused.length > 0 ? `${type} & ${inline(refused.map((key) => member(key, 'never', true)))}` : type
}

function rewritten(graph: InputGraph, type: DMMF.InputType): string {
  const row = graph.rows.get(type.name)
  const ordered = graph.orders.get(type.name)
  const original = (field: DMMF.SchemaArg) => `Prisma.${type.name}[${quote(field.name)}]`
  const demanded = row ? demandedColumns(row, type) : new Map<string, DMMF.SchemaArg[]>()
  const relaxed = [...demanded.values()].flat()
  const kept: string[] = []
  const members: string[] = []

  for (const field of type.fields) {
    if (own(row?.translated, field.name)) {
      members.push(argMember(field, `Behaviors.TranslationInput | ${original(field)}`))
    } else if (relaxed.includes(field) || (row && isDemandedSlug(row, field))) {
      members.push(member(field.name, `${original(field)} | Skip`, true))
    } else if (!isChanged(graph, field)) {
      kept.push(field.name)
    } else {
      // Prisma's own type fits ours, but proving it takes the compiler through every related model, and too deep.
      const shortcut = row || ordered ? [original(field)] : []
      members.push(argMember(field, union([argType(graph, field), ...shortcut])))
    }
  }
  for (const name of row ? virtualFields(row) : [])
    members.push(member(name, 'Behaviors.TranslationInput | Skip', true))
  for (const name of ordered ? virtualFields(ordered) : []) members.push(member(name, 'Prisma.SortOrder | Skip', true))

  return intersection([
    ...(kept.length > 0 ? [`Pick<Prisma.${type.name}, ${literals(kept)}>`] : []),
    block(members),
    ...[...demanded].map(([name, columns]) => {
      const direct = inline(columns.map((column) => member(column.name, original(column))))
      return `(${inline([member(name, 'Behaviors.TranslationInput')])} | ${direct})`
    }),
  ])
}

/** For each column-per-locale field, the columns that this input requires. Either they or the field must be given. */
function demandedColumns(model: Model, type: DMMF.InputType): Map<string, DMMF.SchemaArg[]> {
  const demanded = new Map<string, DMMF.SchemaArg[]>()
  for (const field of Object.values(model.translated ?? {})) {
    if (field.storage !== 'columns') continue
    const columns = type.fields.filter(
      ({ name, isRequired }) => isRequired && Object.values(field.columns).includes(name),
    )
    if (columns.length > 0) demanded.set(field.name, columns)
  }
  return demanded
}
