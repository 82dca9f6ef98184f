import { fieldOf, type Row } from '../../../schema/lookup.js'
import type { SlugRule } from '../rule.js'

export const isEmptySlug = (value: unknown): boolean => value === '' || value === null || value === undefined

export function whereEmpty({ model, field }: SlugRule): Row {
  return fieldOf(model, field).optional ? { OR: [{ [field]: '' }, { [field]: null }] } : { [field]: '' }
}
