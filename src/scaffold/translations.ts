import { FIELD_NAME, formatAnnotation, type Annotation } from '../generator/annotations/annotation.js'
import { LIMITS } from '../limits.js'
import { addChildModel, type Column } from './child-model.js'
import { annotationOn, readOwner, type Owner, type OwnerField } from './read-owner.js'
import { ScaffoldError } from './scaffold-error.js'
import type { Edit, FileBlock } from './schema-files.js'
import { indexableType } from './slug-column.js'

/** A translation table for `names`. One that the model has becomes the base column; the others live only in the table. */
export function scaffoldTranslations(blocks: FileBlock[], model: string, names: string[]): Edit[] {
  const owner = readOwner(blocks, model)
  const existing = owner.fields.find((field) => annotationOn(field, 'translations'))
  if (existing) {
    const rows = existing.type.replace('[]', '')
    throw new ScaffoldError(
      `${model}.${existing.name} holds translations already. Add the fields to ${rows} as String?.`,
    )
  }
  const columns = [...new Set(names)].map((name) => columnFor(owner, name, names))
  const slugs = columns.filter(({ comment }) => comment)
  const name = `${model}Translation`
  const locale = {
    name: 'locale',
    type: 'String',
    attributes: owner.mysql ? `${owner.mysql}VarChar(${LIMITS.tagLength})` : '',
  }
  return addChildModel(blocks, owner, {
    name,
    relation: { name: 'translations', type: `${name}[]`, attributes: '', comment: '/// @translations' },
    columns: [locale, ...columns],
    attributes: (foreignKey) => [
      `@@unique([${foreignKey.join(', ')}, locale])`,
      ...slugs.map((slug) => `@@unique([locale, ${slug.name}])`),
    ],
  })
}

function columnFor(owner: Owner, name: string, names: string[]): Column {
  const base = owner.fields.find((field) => field.name === name)
  const refusal = whyNot(owner, name, base)
  if (refusal) throw new ScaffoldError(`${owner.block.name}.${name} cannot be translated: ${refusal}.`)
  const column = { name, type: 'String?', attributes: base?.native ?? (owner.mysql ? `${owner.mysql}Text` : '') }
  const slug = base && annotationOn(base, 'slug')
  if (!slug) return column
  return { ...column, attributes: indexableType(owner, base, slug), comment: perLocale(name, slug, names) }
}

function whyNot(owner: Owner, name: string, base: OwnerField | undefined): string | undefined {
  if (!FIELD_NAME.test(name)) return 'that is not a name that a field can have'
  if (name === 'locale' || name === 'translations') return 'the scaffold needs that name itself'
  const isTranslated = (field: OwnerField) => {
    const annotation = annotationOn(field, 'translatable')
    return annotation && (field.name === name || annotation.options.get('field') === name)
  }
  if (owner.fields.some(isTranslated)) return 'it is @translatable already'
  if (!base) return undefined
  if (base.type !== 'String' && base.type !== 'String?') return `it is ${base.type}, not String`
  if (base.ignored) return 'it has @ignore'
  const foreignKeys = owner.fields.flatMap(
    ({ member }) => /\bfields ?: ?\[(.*?)\]/.exec(member.code)?.[1]?.split(/[ ,]+/) ?? [],
  )
  return owner.key.includes(base) || foreignKeys.includes(name) ? 'it is a key' : undefined
}

/** The owner's slug annotation, for a slug in each locale. */
function perLocale(name: string, slug: Annotation, names: string[]): string {
  const sources = [slug.options.get('from') ?? []].flat().map(String)
  const missing = sources.filter((source) => !names.includes(source))
  if (missing.length > 0) {
    throw new ScaffoldError(
      `${name} is a slug made from ${sources.join(', ')}. To have one per locale, name ${missing.join(', ')} too.`,
    )
  }
  return formatAnnotation(slug, { history: undefined, unique: undefined, locale: undefined })
}
