import { groupBy } from '../../../lists.js'
import { storedTexts } from '../../../locale/stored-text.js'
import { identityOf } from '../../../prisma/where.js'
import type { Plan } from '../../../prisma/write/plan.js'
import type { Row } from '../../../schema/lookup.js'
import type { Emit } from '../../emit.js'
import type { TranslationSetEvent } from '../../events.js'
import { readEntities, readStored } from '../../stored-rows.js'
import { changesOf } from './patch.js'
import type { FieldPatch } from './storage.js'

/** Announces each text that the patches change. Call it after the storages have added their steps. */
export function planEvents(
  plan: Plan,
  patches: FieldPatch[],
  defaultLocale: string,
  emit: Emit<TranslationSetEvent>,
): void {
  const { model, session } = plan
  const byInput = groupBy(patches, ({ index }) => index)
  let stored = new Map<string, Row>()
  if (plan.kind === 'update') {
    plan.before(async (rows) => {
      stored = await readStored(
        session,
        model,
        rows,
        patches.map(({ field }) => field.name),
        plan.call.hasLostInsert ||
          patches.some(({ patch }) => patch.replaces || [...patch.texts.values()].includes(null)),
      )
    })
  }
  plan.after((written) => {
    // At the end of the call, so that the entity has what later steps give it, such as a new slug.
    plan.call.atEnd(async () => {
      const entities = await readEntities(
        session,
        model,
        written.map(({ row }) => row),
      )
      for (const { row, before, index } of written) {
        const entity = entities.get(identityOf(model, row)) ?? row
        const old = stored.get(identityOf(model, before)) ?? {}
        for (const { field, patch } of byInput.get(index) ?? []) {
          for (const change of changesOf(patch, storedTexts(field, old, defaultLocale))) {
            emit(session, {
              type: 'translatable.translation-set',
              model: model.name,
              entity,
              key: field.name,
              ...change,
            })
          }
        }
      }
    })
  })
}
