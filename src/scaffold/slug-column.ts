import type { Annotation } from '../generator/annotations/annotation.js'
import { DEFAULT_MAX_LENGTH } from '../schema/slug-options.js'
import type { Owner, OwnerField } from './read-owner.js'

/** The native type for a copy of a slug column, which gets an index: MySQL cannot index the whole of a TEXT. */
export function indexableType({ mysql }: Owner, { native }: OwnerField, slug: Annotation): string {
  if (!mysql || !native.endsWith('Text')) return native
  return `${mysql}VarChar(${Number(slug.options.get('maxLength') ?? DEFAULT_MAX_LENGTH)})`
}
