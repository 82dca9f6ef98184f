import { fieldError } from '../../../errors/field-error.js'
import type { Session } from '../../../prisma/session.js'
import type { Row } from '../../../schema/lookup.js'
import type { Catalog } from '../read/catalog.js'
import { countValues } from './budget.js'
import { keyFilter } from './key-filter.js'
import type { OpenMarker } from './markers.js'
import { findPlaces } from './places.js'
import { type Condition, exactCondition } from './sql-condition.js'
import { conjunctsOf } from './visit-wheres.js'

/** Whether the call's rows are picked by SQL of ours, which can take a condition as it is. */
type InSql = 'anyway' | 'if needed' | 'never'

/** Replaces markers by Prisma filters. Those that it takes out of `args.where` instead, it returns as conditions. */
export async function serveMarkers(
  session: Session,
  { dialect, settings }: Catalog,
  args: Row,
  markers: readonly OpenMarker[],
  inSql: InSql,
): Promise<Condition[]> {
  const conditions: Condition[] = []
  const conjuncts = inSql === 'never' ? [] : conjunctsOf(args.where)
  const mayMove = (marker: OpenMarker) => conjuncts.includes(marker.where)
  let room = dialect.mostValues - Math.min(countValues(args.where), dialect.mostValues / 2)

  // Those with no other way get the room first.
  for (const marker of markers.toSorted((a, b) => Number(mayMove(a)) - Number(mayMove(b)))) {
    const { storage, lookup, patterns } = marker
    const places = await findPlaces(session, storage, lookup, settings.defaultLocale)
    const filter =
      mayMove(marker) && inSql === 'anyway'
        ? undefined
        : (marker.filterFor(places) ?? (await keyFilter(session, dialect, { storage, places, patterns }, room)))
    if (!filter && !mayMove(marker)) {
      const problem =
        'this database needs the rows of this text filter listed by key, and there are too many. Use the filter in ' +
        'findMany, findFirst or count, outside OR, NOT and relation filters, where any number of rows is served.'
      throw fieldError('LIMIT_EXCEEDED', storage.model, storage.field.name, problem)
    }
    marker.replace(filter)
    if (filter) room -= countValues(filter)
    else conditions.push(exactCondition(dialect, places, patterns))
  }
  return conditions
}
