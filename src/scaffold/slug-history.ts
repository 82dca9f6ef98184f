import { formatAnnotation } from '../generator/annotations/annotation.js'
import type { Found } from '../generator/annotations/scan-comment.js'
import { addChildModel, capitalized } from './child-model.js'
import { annotationOn, didYouMean, docComments, readOwner, type Owner, type OwnerField } from './read-owner.js'
import { ScaffoldError } from './scaffold-error.js'
import type { Edit, FileBlock } from './schema-files.js'
import { indexableType } from './slug-column.js'

/** A model for a slug's old values, in the slug's scope, and the `history` option that names it. */
export function scaffoldSlugHistory(blocks: FileBlock[], model: string, slugField: string | undefined): Edit[] {
  const owner = readOwner(blocks, model)
  const { field, slug } = chooseSlug(owner, slugField)
  const [constraint] = owner.uniques
    .filter((unique) => unique.includes(field))
    .sort((one, other) => one.length - other.length)
  const scope = (constraint ?? []).filter((each) => each !== field)
  const columns = [
    ...scope.map(({ name, type, native }) => ({ name, type, attributes: native })),
    { name: field.name, type: 'String', attributes: indexableType(owner, field, slug) },
  ]
  const name = `${model}${capitalized(field.name)}History`
  const relation = String(slug.options.get('history') ?? `${field.name}History`)
  const edits = addChildModel(blocks, owner, {
    name,
    relation: { name: relation, type: `${name}[]`, attributes: '' },
    columns,
    extras: [{ name: 'createdAt', type: 'DateTime', attributes: '@default(now())' }],
    attributes: (foreignKey) => [
      `@@${constraint ? 'unique' : 'index'}([${columns.map((column) => column.name).join(', ')}])`,
      `@@index([${foreignKey.join(', ')}])`,
    ],
  })
  return slug.options.has('history') ? edits : [addOption(owner, field, slug, relation), ...edits]
}

function chooseSlug({ block, fields }: Owner, name: string | undefined): { field: OwnerField; slug: Found } {
  const slugs = fields.flatMap((field) => {
    const slug = annotationOn(field, 'slug')
    return slug ? [{ field, slug }] : []
  })
  const names = slugs.map(({ field }) => field.name)
  if (name === undefined && slugs.length > 1) {
    throw new ScaffoldError(`${block.name} has several slugs. Name one after the model: ${names.join(' or ')}.`)
  }
  const chosen = slugs.find(({ field }) => name === undefined || field.name === name)
  if (!chosen) {
    const hint = didYouMean(name ?? '', names) || ' Write "/// @slug(from: title)" above its column first.'
    throw new ScaffoldError(`${block.name} has no slug${name === undefined ? '' : ` named ${name}`}.${hint}`)
  }
  const { field, slug } = chosen
  const place = `${block.name}.${field.name}`
  if (slug.error) throw new ScaffoldError(`${place}: ${slug.error}`)
  if (!slug.options.has('from')) throw new ScaffoldError(`${place}: @slug needs from, as in "/// @slug(from: title)".`)
  // The option alone, written ahead of its relation, is what sends users here.
  const history = slug.options.get('history')
  if (history !== undefined && fields.some((each) => each.name === history)) {
    throw new ScaffoldError(`${place} has a history already: ${String(history)}.`)
  }
  return chosen
}

function addOption({ block }: Owner, field: OwnerField, slug: Found, relation: string): Edit {
  const comments = docComments(field.member)
  const upToLastValue = comments
    .map(({ text }) => text)
    .join('\n')
    .slice(0, slug.end - 1)
    .replace(/[\s,*]+$/, '')
  // From an offset in the joined comments to one in the file.
  let offset = upToLastValue.length
  let at = 0
  for (const { text, start } of comments) {
    if (offset >= 0) at = start + offset
    offset -= text.length + 1
  }
  return {
    file: block.file,
    at,
    insert: `, history: ${relation}`,
    heading: `The annotation of ${block.name}.${field.name}`,
    shown: `  ${formatAnnotation(slug, { history: relation })}`,
  }
}
