import type { Delegate } from '../../../prisma/internals.js'
import type { Task } from '../../../prisma/runtime.js'
import { isRow } from '../../../prisma/values.js'
import { narrowed } from '../../../prisma/where.js'
import type { Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { Catalog } from '../read/catalog.js'
import { tagsOf } from '../read/tags.js'
import { hasLocales } from './fragments.js'

export interface CoverageArgs {
  locales: readonly string[]
  where?: unknown
}

/** Counts through the caller's own delegate, so that other extensions' filters apply. */
export async function coverage({ run }: Task, delegate: Delegate, catalog: Catalog, model: Model, args?: CoverageArgs) {
  const storages = [...catalog.fieldsOf(model).values()]
  const tags = tagsOf(args?.locales as readonly string[])
  const where = args?.where
  const count = (filters: Row[]) =>
    // A `where` that is no object goes to Prisma as it is, to be refused.
    run<number>(delegate.count({ where: where === undefined || isRow(where) ? narrowed(where, ...filters) : where }))

  const total = await count([])
  const fields: Record<string, Record<string, number>> = Object.fromEntries(
    storages.map(({ field }) => [field.name, {}]),
  )
  const complete: Record<string, number> = {}
  for (const [given, tag] of tags) {
    const counts = []
    for (const storage of storages) {
      const filled = total && (await count([hasLocales(catalog, storage, [tag])]))
      counts.push(filled)
      Object.assign(fields[storage.field.name] ?? {}, { [given]: filled })
    }
    // With one field short at most, or one that no row has, the least count is the answer.
    const least = Math.min(...counts)
    const isKnown = least === 0 || counts.filter((each) => each < total).length < 2
    complete[given] = isKnown ? least : await count(storages.map((storage) => hasLocales(catalog, storage, [tag])))
  }
  return { total, fields, complete }
}
