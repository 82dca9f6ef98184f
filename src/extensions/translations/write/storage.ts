import type { Plan } from '../../../prisma/write/plan.js'
import { fieldOf } from '../../../schema/lookup.js'
import type { Model, TranslatedField } from '../../../schema/metadata.js'
import type { Patch } from './patch.js'

/** A patch for one field of one of the plan's `inputs`. */
export interface FieldPatch<Field extends TranslatedField = TranslatedField> {
  field: Field
  patch: Patch
  index: number
}

/** Makes a plan store the patches of one storage. Their values have been taken out of its `inputs`. */
export type StorageWriter<Field extends TranslatedField> = (
  plan: Plan,
  patches: FieldPatch<Field>[],
  defaultLocale: string,
) => void

/** A text as a String column holds it. A required column has `''` for a missing one. */
export const columnValue = (model: Model, field: string, text: string | null): string | null =>
  text ?? (fieldOf(model, field).optional ? null : '')

/** Whether a create must give the field a value. */
export function isDemanded(model: Model, name: string): boolean {
  const field = fieldOf(model, name)
  return !field.optional && !field.generated && field.default === undefined
}
