/**
 * What the generator learns from a schema and the extensions run on. It is plain JSON, and users may commit
 * the module that holds it, so a change of shape needs a new `format` and a migration from the old one.
 */
export interface Schema {
  format: 1
  provider: Provider
  relationMode: 'foreignKeys' | 'prisma'
  /** Every model, with or without behaviours: nested writes and results pass through all of them. */
  models: Record<string, Model>
}

export type Provider = 'postgresql' | 'mysql' | 'sqlite'

export interface Model {
  name: string
  table: string
  /** From `@@schema`. */
  schema?: string
  /** The primary key or, without one, the first unique constraint of required fields. Empty only for a view. */
  key: Unique
  /** Every unique constraint, the key included. */
  uniques: Unique[]
  fields: Record<string, Field>
  relations: Record<string, Relation>
  version?: Version
  slugs?: Slug[]
  /** By the name that is read and written, which for table and column storage need not be a column. */
  translated?: Record<string, TranslatedField>
  /** On a translation model: its relation to the model that it translates, and its locale field. */
  translates?: { relation: string; locale: string }
}

export interface Unique {
  /** Its name in a unique `where`: `id`, or `tenantId_slug`. */
  name: string
  fields: string[]
  /** Its name in the database: the `map` argument, or Prisma's default for the provider. */
  index: string
}

export type ScalarType =
  'String' | 'Int' | 'BigInt' | 'Float' | 'Decimal' | 'Boolean' | 'DateTime' | 'Json' | 'Bytes' | 'Enum'

export interface Field {
  column: string
  type: ScalarType
  optional?: true
  list?: true
  updatedAt?: true
  /** A literal `@default`, as the client takes it (a BigInt or Decimal as text). */
  default?: string | number | boolean
  /** Has any other default, such as `now()`: its value is known only once the row is written. */
  generated?: true
  /** The `@db.` type's name, such as `Uuid` or `Json`. */
  nativeType?: string
  /** The most characters that a String column holds, where it has a limit. */
  length?: number
  /** For an enum: each value's name in the client, to its name in the database. */
  values?: Record<string, string>
}

export interface Relation {
  model: string
  /** The relation field on the other model. */
  opposite: string
  list?: true
  optional?: true
  /** Only on the side that holds the foreign key: its fields, and those they refer to. */
  foreignKey?: { fields: string[]; references: string[] }
  /** Only for an implicit many-to-many: the join table, and its column that refers to this model. */
  joinTable?: { table: string; column: 'A' | 'B' }
}

export interface Version {
  field: string
  required: boolean
  /** Scalar, relation or translated fields. */
  ignore: string[]
  /** Relations whose other side holds the foreign key. */
  children: string[]
}

export interface Slug {
  field: string
  /** Scalar or translated fields of the same model. */
  from: string[]
  /** The constraint that holds the slug; its other fields are the scope. Absent where the schema has none. */
  constraint?: Unique
  history?: SlugHistory
  /** Only what the annotation sets. */
  options: SlugAnnotationOptions
}

export interface SlugHistory {
  /** The list relation from the slug's model to the model of old slugs. */
  relation: string
  /** The old slug's field there. */
  field: string
  /** The scope fields that the history model repeats under the same names: all of them, or none. */
  scope: string[]
}

interface SlugAnnotationOptions {
  separator?: string
  suffixSeparator?: string
  maxLength?: number
  lowercase?: boolean
  transliterate?: boolean
  locale?: string
  unicode?: boolean
  onUpdate?: 'keep' | 'regenerate'
  unique?: boolean
  reserved?: string[]
  fallback?: string
}

export type TranslatedField = JsonField | TableField | ColumnsField

export interface JsonField {
  storage: 'json'
  name: string
}

export interface TableField {
  storage: 'table'
  /** Also the field's name on the translation model. */
  name: string
  /** The list relation to the translation model. */
  relation: string
  /** The locale field of the translation model. */
  locale: string
  /** Whether the model has a column of the same name, for the default locale's text. */
  base: boolean
}

export interface ColumnsField {
  storage: 'columns'
  name: string
  /** Each canonical locale tag, to the field that holds its text. */
  columns: Record<string, string>
}
