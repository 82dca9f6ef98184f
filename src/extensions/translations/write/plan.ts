import { InvalidLocaleError } from '../../../errors/translation-errors.js'
import type { LocaleSettings } from '../../../locale/settings.js'
import { parseLocale } from '../../../locale/tag.js'
import { isGiven, withoutSet } from '../../../prisma/values.js'
import type { Plan } from '../../../prisma/write/plan.js'
import { fieldOf } from '../../../schema/lookup.js'
import type { TranslatedField } from '../../../schema/metadata.js'
import type { Emit } from '../../emit.js'
import type { TranslationSetEvent } from '../../events.js'
import { writeColumns } from './columns.js'
import { planEvents } from './events.js'
import { writeJson } from './json.js'
import { assertAllowed, parsePatch } from './patch.js'
import type { FieldPatch, StorageWriter } from './storage.js'
import { writeTable } from './table.js'

const WRITERS = { json: writeJson, table: writeTable, columns: writeColumns }

/** Takes the translatable fields out of a write's data, and has each storage put them in its own way. */
export function planTranslations(
  plan: Plan,
  settings: LocaleSettings,
  emit: Emit<TranslationSetEvent> | undefined,
): void {
  const { model, inputs } = plan
  if (model.translates && plan.write.role !== 'consequence') checkLocaleColumn(plan, model.translates.locale, settings)

  const patches: FieldPatch[] = []
  for (const field of Object.values(model.translated ?? {})) {
    const place = { model: model.name, field: field.name }
    inputs.forEach((data, index) => {
      if (isGiven(data[field.name]))
        patches.push({ field, index, patch: parsePatch(data[field.name], place, settings) })
      delete data[field.name]
    })
  }
  if (patches.length === 0) return

  if (plan.kind === 'update') plan.touch()
  for (const [storage, write] of Object.entries(WRITERS)) {
    const own = patches.filter(({ field }) => field.storage === storage)
    if (own.length > 0) (write as StorageWriter<TranslatedField>)(plan, own, settings.defaultLocale)
  }
  if (emit) planEvents(plan, patches, settings.defaultLocale, emit)
}

/** A translation row that the caller writes itself must be one that readers can find. */
function checkLocaleColumn({ model, inputs }: Plan, field: string, settings: LocaleSettings): void {
  const place = { model: model.name, field }
  for (const data of inputs) {
    if (!isGiven(data[field])) continue
    const tag = withoutSet(data[field])
    const locale = parseLocale(tag)
    if (locale === null) throw new InvalidLocaleError(tag, place)
    assertAllowed(locale, settings.locales, place)
    if (fieldOf(model, field).type === 'String') data[field] = locale
  }
}
