import { fieldError } from '../../../errors/field-error.js'
import { isValidationError } from '../../../prisma/errors.js'
import { givenKeys } from '../../../prisma/values.js'
import { own, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { Catalog } from '../read/catalog.js'
import { visitWheres } from './visit-wheres.js'

/** Prisma's error for a filter on a virtual field does not say what to write instead. Any other error is kept. */
export function explainVirtualFilter(catalog: Catalog, root: Model, args: Row, error: unknown): unknown {
  if (!isValidationError(error)) return error
  let explained = error
  visitWheres(catalog.schema, root, args, (model, where) => {
    const field = givenKeys(where).find((name) => own(model.translated, name) && !own(model.fields, name))
    if (field === undefined) return
    const advice = `Use whereResolved('${field}', { equals: … }) for the text that the reader sees, or whereTranslation for one locale.`
    explained = fieldError(
      'INVALID_ARGUMENT',
      model,
      field,
      `this field is no column, so \`where\` cannot name it. ${advice}`,
    )
  })
  return explained
}
