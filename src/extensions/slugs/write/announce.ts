import { identityOf } from '../../../prisma/where.js'
import type { Row } from '../../../schema/lookup.js'
import { readEntities } from '../../stored-rows.js'
import type { SlugContext } from './context.js'

/** A slug that we made and stored. */
export interface Made {
  row: Row
  slug: string
  oldSlug?: string
  text: string
}

export async function announce({ rule, session, emit }: SlugContext, made: Made[]): Promise<void> {
  if (!emit) return
  const { model, field } = rule
  const entities = await readEntities(
    session,
    model,
    made.map(({ row }) => row),
  )
  for (const { row, slug, oldSlug, text } of made) {
    const common = {
      model: model.name,
      entity: entities.get(identityOf(model, row)) ?? row,
      field,
      sourceFields: [...rule.slug.from],
    }
    if (!oldSlug) emit(session, { type: 'sluggable.slug-generated', ...common, slug, sourceText: text })
    else if (oldSlug !== slug) emit(session, { type: 'sluggable.slug-regenerated', ...common, oldSlug, newSlug: slug })
  }
}
