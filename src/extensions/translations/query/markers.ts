import { givenKeys, listOf } from '../../../prisma/values.js'
import { own, type Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { Pattern } from '../../../sql/text/pattern.js'
import type { Catalog } from '../read/catalog.js'
import type { Lookup } from '../read/lookup.js'
import type { Reader, Readership } from '../read/reader.js'
import { refusal } from '../read/refusal.js'
import type { Storage } from '../read/storage/storage.js'
import { knownPlaces } from './places.js'
import { exactFilter } from './prisma-filter.js'
import { visitWheres } from './visit-wheres.js'

/** Stands in a `where` for a condition that Prisma cannot say, or whose reader is not known yet. */
interface Marker extends Readership {
  model: string
  patterns: readonly Pattern[]
}

/** A marker that needs the database's help, and where it stands. */
export interface OpenMarker {
  storage: Storage
  lookup: Lookup
  patterns: readonly Pattern[]
  where: Row
  /** Puts a filter in its place, or takes it out. */
  replace(filter?: Row): void
}

const PREFIX = '$translatable:'

/** Until a marker has been made, no call's arguments are searched for one. */
let isInUse = false

/** A fragment: a Prisma filter where that is exact, and else a marker. */
export function fragmentFor(
  catalog: Catalog,
  storage: Storage,
  readership: Readership,
  patterns: readonly Pattern[],
): Row {
  const filter = readership.lookup && filterFor(catalog, storage, readership.lookup, patterns)
  if (filter) return { AND: [filter] }
  isInUse = true
  return { [PREFIX + storage.field.name]: { model: storage.model.name, patterns, ...readership } satisfies Marker }
}

function filterFor(catalog: Catalog, storage: Storage, lookup: Lookup, patterns: readonly Pattern[]) {
  const places = knownPlaces(storage, lookup)
  return places && exactFilter(catalog.dialect, storage, places, patterns)
}

/** Gives each marker in `args` its reader, replaces those that Prisma can then say, and returns the others. */
export function settleMarkers(catalog: Catalog, root: Model, args: Row, reader: Reader): OpenMarker[] {
  const open: OpenMarker[] = []
  if (!isInUse) return open
  visitWheres(catalog.schema, root, args, (model, where) => {
    for (const key of Object.keys(where)) {
      if (!key.startsWith(PREFIX)) continue
      const marker = where[key] as Marker
      const field = key.slice(PREFIX.length)
      if (marker.model !== model.name) {
        const problem = `this filter is for ${marker.model}. Make it with the model whose \`where\` it stands in.`
        throw refusal('INVALID_ARGUMENT', model, field, problem)
      }
      const storage = catalog.field(model, field)
      const { patterns } = marker
      const lookup = reader.lookupOf(marker)
      const replace = (filter?: Row) => {
        delete where[key]
        if (filter) where.AND = [...listOf(where.AND), filter]
      }
      const filter = filterFor(catalog, storage, lookup, patterns)
      if (filter) replace(filter)
      else {
        where[key] = { model: model.name, patterns, lookup } satisfies Marker
        open.push({ storage, lookup, patterns, where, replace })
      }
    }
  })
  return open
}

/** Prisma's error for a filter on a virtual field does not say what to write instead. Any other error is kept. */
export function explainVirtualFilter(catalog: Catalog, root: Model, args: Row, error: unknown): unknown {
  if ((error as Error | undefined)?.name !== 'PrismaClientValidationError') return error
  let explained = error
  visitWheres(catalog.schema, root, args, (model, where) => {
    const field = givenKeys(where).find((name) => own(model.translated, name) && !own(model.fields, name))
    if (field === undefined) return
    const advice = `Use whereResolved('${field}', { equals: … }) for the text that the reader sees, or whereTranslation for one locale.`
    explained = refusal(
      'INVALID_ARGUMENT',
      model,
      field,
      `this field is no column, so \`where\` cannot name it. ${advice}`,
    )
  })
  return explained
}
