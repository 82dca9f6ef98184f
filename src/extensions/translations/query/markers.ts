import { fieldError } from '../../../errors/field-error.js'
import { listOf } from '../../../prisma/values.js'
import type { Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { Pattern } from '../../../sql/text/pattern.js'
import type { Catalog } from '../read/catalog.js'
import type { Lookup } from '../read/lookup.js'
import type { Reader, Readership } from '../read/reader.js'
import type { Place, Storage } from '../read/storage/storage.js'
import { knownPlaces } from './places.js'
import { exactFilter, negatable } from './prisma-filter.js'
import { visitWheres } from './visit-wheres.js'

/** Stands in a `where` for a condition that Prisma cannot say, or whose reader is not known yet. */
interface Marker extends Readership {
  model: string
  field: string
  patterns: readonly Pattern[]
}

/** A marker that needs the database's help, and where it stands. */
export interface OpenMarker {
  storage: Storage
  lookup: Lookup
  patterns: readonly Pattern[]
  where: Row
  /** The filter that is exact for these places where the marker stands, if Prisma has one. */
  filterFor(places: readonly Place[]): Row | undefined
  /** Puts a filter in its place, or takes it out. */
  replace(filter?: Row): void
}

const PREFIX = '$translatable:'

/** Until a marker has been made, no call's arguments are searched for one. */
let isInUse = false

/** A fragment: a Prisma filter where that is exact, and else a marker. */
export function fragmentFor(
  { dialect }: Catalog,
  storage: Storage,
  readership: Readership,
  patterns: readonly Pattern[],
): Row {
  const places = readership.lookup && knownPlaces(storage, readership.lookup)
  const sure = places && negatable(dialect, places)
  const filter = sure && exactFilter(dialect, storage, sure, patterns)
  if (filter && sure.length === places?.length) return { AND: [filter] }

  isInUse = true
  const marker: Marker = { model: storage.model.name, field: storage.field.name, patterns, ...readership }
  // The filter is right for every map and lacks only plain strings, so an unextended client may as well run it.
  // Prisma skips an undefined argument, whatever its name.
  return filter
    ? { AND: [{ AND: [filter], [PREFIX + JSON.stringify(marker)]: undefined }] }
    : { [PREFIX + marker.field]: marker }
}

/** Takes a marker out of `where`, with any filter that stood in for it. */
function take(where: Row, key: string): Marker {
  const marker = where[key] as Marker | undefined
  delete where[key]
  if (marker) return marker
  delete where.AND
  return JSON.parse(key.slice(PREFIX.length)) as Marker
}

/** Gives each marker in `args` its reader, replaces those that Prisma can then say, and returns the others. */
export function settleMarkers(catalog: Catalog, root: Model, args: Row, reader: Reader): OpenMarker[] {
  const { dialect } = catalog
  const open: OpenMarker[] = []
  if (!isInUse) return open
  visitWheres(catalog.schema, root, args, (model, where, negated) => {
    for (const key of Object.keys(where).filter((each) => each.startsWith(PREFIX))) {
      const marker = take(where, key)
      const { field, patterns } = marker
      if (marker.model !== model.name) {
        const problem = `this filter is for ${marker.model}. Make it with the model whose \`where\` it stands in.`
        throw fieldError('INVALID_ARGUMENT', model, field, problem)
      }
      const storage = catalog.field(model, field)
      const lookup = reader.lookupOf(marker)
      const replace = (filter?: Row) => {
        delete where[PREFIX + field]
        if (filter) where.AND = [...listOf(where.AND), filter]
      }
      const filterFor = (places: readonly Place[]) =>
        negated && negatable(dialect, places).length < places.length
          ? undefined
          : exactFilter(dialect, storage, places, patterns)
      const places = knownPlaces(storage, lookup)
      const filter = places && filterFor(places)
      if (filter) replace(filter)
      else {
        where[PREFIX + field] = { model: model.name, field, patterns, lookup } satisfies Marker
        open.push({ storage, lookup, patterns, where, filterFor, replace })
      }
    }
  })
  return open
}
