import { InvalidTranslationError } from '../../../errors/translation-errors.js'
import { isGiven, withoutSet } from '../../../prisma/values.js'
import type { ColumnsField } from '../../../schema/metadata.js'
import { assertAllowed, patchedText } from './patch.js'
import { columnValue, isDemanded, type StorageWriter } from './storage.js'

export const writeColumns: StorageWriter<ColumnsField> = ({ model, kind, inputs }, patches) => {
  for (const { field, patch, index } of patches) {
    const data = inputs[index] ?? {}
    const place = { model: model.name, field: field.name }
    for (const [locale, text] of patch.texts) {
      if (text !== null) assertAllowed(locale, Object.keys(field.columns), place)
    }
    for (const [locale, column] of Object.entries(field.columns)) {
      const text = patchedText(patch, locale)
      const isDirect = isGiven(data[column])
      if (text !== undefined && isDirect && (withoutSet(data[column]) || null) !== text) {
        const problem = `it and \`${column}\` give different texts for ${locale}. Write one of them.`
        throw new InvalidTranslationError(problem, { ...place, locale })
      }
      if (text !== undefined) data[column] = columnValue(model, column, text)
      else if (kind === 'create' && !isDirect && isDemanded(model, column)) data[column] = ''
    }
  }
}
