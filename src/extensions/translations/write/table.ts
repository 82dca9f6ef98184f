import { childOf, relationOf } from '../../../schema/lookup.js'
import type { TableField } from '../../../schema/metadata.js'
import { assertAllowed, patchedText } from './patch.js'
import { columnValue, type FieldPatch, isDemanded, type StorageWriter } from './storage.js'
import { TranslationTable } from './translation-table.js'

/** Base columns are written with the row, and translation rows after it, while its lock keeps other writers out. */
export const writeTable: StorageWriter<TableField> = (plan, patches, defaultLocale) => {
  const { model, kind, inputs } = plan
  const tables = new Map<string, { table: TranslationTable; byInput: FieldPatch<TableField>[][] }>()
  for (const each of patches) {
    const { field, patch, index } = each
    const entry = tables.get(field.relation) ?? { table: new TranslationTable(plan, field, defaultLocale), byInput: [] }
    tables.set(field.relation, entry)
    for (const [locale, text] of patch.texts) {
      if (text !== null) assertAllowed(locale, entry.table.possibleLocales, { model: model.name, field: field.name })
    }

    if (field.base) {
      const data = inputs[index] ?? {}
      const text = patchedText(patch, defaultLocale)
      if (text !== undefined) data[field.name] = columnValue(model, field.name, text)
      else if (kind === 'create' && isDemanded(model, field.name)) data[field.name] = ''
    }
    ;(entry.byInput[index] ??= []).push(each)
  }

  for (const [relation, { table, byInput }] of tables) {
    const mayHaveRows = kind === 'update' || plan.isNested
    if (!mayHaveRows && !byInput.some((fields) => table.needsRows(fields))) continue
    plan.returning(childOf(plan.session.schema, relationOf(model, relation)).references)
    plan.after((written) =>
      table.write(
        written.map(({ row, index }) => ({ owner: row, patches: byInput[index] ?? [] })),
        mayHaveRows,
      ),
    )
  }
}
