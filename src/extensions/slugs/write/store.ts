import { assignEach } from '../../../prisma/assign.js'
import { selecting } from '../../../prisma/values.js'
import { uniqueWhere } from '../../../prisma/where.js'
import { isReferenced, type Row } from '../../../schema/lookup.js'
import type { SlugContext } from './context.js'

/** Writes the slugs, and nothing else of the rows. */
export async function store(
  { rule: { model, field }, session }: SlugContext,
  slugs: [Row, string | null][],
): Promise<void> {
  if (session.schema.relationMode === 'foreignKeys' || !isReferenced(session.schema, model, field))
    return assignEach(session, model, field, slugs)
  // Only Prisma passes the change on to the rows that refer to the slug.
  for (const [row, slug] of slugs) {
    await session.send(model, 'update', {
      where: uniqueWhere(row, model.key),
      data: { [field]: slug },
      select: selecting([field]),
    })
  }
}
