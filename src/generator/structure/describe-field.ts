import type { DMMF } from '@prisma/generator-helper'
import type { Field, Provider, ScalarType } from '../../schema/metadata.js'

export function describeField(source: DMMF.Field, datamodel: DMMF.Datamodel, provider: Provider): Field {
  const field: Field = {
    column: source.dbName ?? source.name,
    type: source.kind === 'enum' ? 'Enum' : (source.type as ScalarType),
  }
  if (!source.isRequired) field.optional = true
  if (source.isList) field.list = true
  if (source.isUpdatedAt) field.updatedAt = true
  if (source.hasDefaultValue) Object.assign(field, defaultOf(source))
  if (source.nativeType) field.nativeType = source.nativeType[0]
  const length = source.type === 'String' ? lengthOf(source, provider) : undefined
  if (length !== undefined) field.length = length
  if (source.kind === 'enum') {
    const values = datamodel.enums.find(({ name }) => name === source.type)?.values ?? []
    field.values = Object.fromEntries(values.map(({ name, dbName }) => [name, dbName ?? name]))
  }
  return field
}

function defaultOf({ type, default: value }: DMMF.Field): Pick<Field, 'default' | 'generated'> {
  // The schema spells Json and Bytes defaults as text, which is not what the client takes.
  if (value === undefined || typeof value === 'object' || type === 'Json' || type === 'Bytes') {
    return { generated: true }
  }
  return { default: type === 'BigInt' || type === 'Decimal' ? String(value) : value }
}

function lengthOf({ nativeType }: DMMF.Field, provider: Provider): number | undefined {
  if (!nativeType) return provider === 'mysql' ? 191 : undefined
  const [name, [size]] = nativeType
  if (name === 'TinyText') return 255
  if (name === 'Char') return Number(size ?? 1)
  return name === 'VarChar' && size !== undefined ? Number(size) : undefined
}
