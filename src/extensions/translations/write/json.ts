import { isText } from '../../../locale/stored-text.js'
import { parseLocale } from '../../../locale/tag.js'
import { assignEach } from '../../../prisma/assign.js'
import { isRow } from '../../../prisma/values.js'
import type { Row } from '../../../schema/lookup.js'
import type { JsonField } from '../../../schema/metadata.js'
import { assertFewEnough, type Patch } from './patch.js'
import type { StorageWriter } from './storage.js'

/** Prisma can only write a JSON value whole, so the row is locked while the map is merged. */
export const writeJson: StorageWriter<JsonField> = (plan, patches, defaultLocale) => {
  const { model, session } = plan
  for (const { field, patch, index } of patches) {
    const { name } = field
    function merged(stored: unknown) {
      const map = patched(stored, patch, defaultLocale)
      if ([...patch.texts.values()].some(isText))
        assertFewEnough(Object.keys(map).length, { model: model.name, field: name })
      return map
    }
    const data = plan.inputs[index] ?? {}
    if (plan.kind === 'create' || patch.replaces) {
      data[name] = merged(null)
      continue
    }
    plan.lock([name])
    if (!plan.many) plan.before(([row]) => void (data[name] = merged(row?.[name])))
    else {
      plan.after((written) =>
        assignEach(
          session,
          model,
          name,
          written.map(({ row, before }) => [row, JSON.stringify(merged(before[name]))]),
        ),
      )
    }
  }
}

/** Keys that the patch does not name stay as they are, in whatever spelling. Those it names become canonical. */
function patched(stored: unknown, { texts }: Patch, defaultLocale: string): Row {
  const entries = isText(stored) ? [[defaultLocale, stored] as const] : Object.entries(isRow(stored) ? stored : {})
  const kept = entries.filter(([tag]) => !texts.has(parseLocale(tag) ?? ''))
  return Object.fromEntries([...kept, ...[...texts].filter(([, text]) => text !== null)])
}
