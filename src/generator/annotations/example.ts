import type { Model } from '../../schema/metadata.js'
import { formatAnnotation, type Annotation } from './annotation.js'

/** A field that a slug could well be made from. */
export function likelySource(model: Model | undefined, slug: string): string {
  const texts = Object.entries(model?.fields ?? {})
    .filter(([name, { type }]) => type === 'String' && name !== slug && !model?.key.fields.includes(name))
    .map(([name]) => name)
  return texts.find((name) => name === 'title' || name === 'name') ?? texts[0] ?? 'title'
}

/** The annotation as a line to copy, with the option that it cannot do without. */
export function exampleOf(annotation: Annotation, model: Model | undefined, field: string): string {
  const incomplete = annotation.name === 'slug' && !annotation.options.has('from')
  return formatAnnotation(annotation, incomplete ? { from: likelySource(model, field) } : {})
}
