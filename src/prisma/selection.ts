import type { Row } from '../schema/lookup.js'
import type { Model } from '../schema/metadata.js'
import { givenKeys, isGiven, isRow, keeping, selecting } from './values.js'

/** The arguments that shape a result. */
export function selectionOf(args: Row): Row {
  return Object.fromEntries(
    ['select', 'include', 'omit'].flatMap((key) => (isGiven(args[key]) ? [[key, args[key]]] : [])),
  )
}

/** The relations that a fluent call's `dataPath` goes through. */
export const fluentNames = (dataPath: readonly string[]): string[] => dataPath.filter((_, index) => index % 2 === 1)

/** Whether a result may hold more than the row's own columns. */
export function loadsRelations(model: Model, { select, include }: Row): boolean {
  return isGiven(include) || (isRow(select) && givenKeys(select).some((name) => !Object.hasOwn(model.fields, name)))
}

/** A selection that also loads the scalar `fields`, and a function that takes from a row those that it had left out. */
export function alsoLoading(
  selection: Row,
  fields: readonly string[],
  globalOmit: Row | undefined,
): { selection: Row; trim: (row: Row) => Row } {
  const { select, omit } = selection
  const omitted = { ...globalOmit, ...(isRow(omit) ? omit : {}) }
  const added = fields.filter((field) => (isRow(select) ? select[field] !== true : omitted[field] === true))
  if (added.length === 0) return { selection, trim: (row) => row }
  return {
    selection: isRow(select)
      ? { ...selection, select: { ...select, ...selecting(added) } }
      : { ...selection, omit: { ...omitted, ...keeping(added) } },
    trim: (row) => {
      const trimmed = { ...row }
      for (const field of added) delete trimmed[field]
      return trimmed
    },
  }
}
