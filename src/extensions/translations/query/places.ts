import { chunksOf } from '../../../lists.js'
import { parseLocale } from '../../../locale/tag.js'
import type { Session } from '../../../prisma/session.js'
import { join, type Sql, sql } from '../../../sql/sql.js'
import type { Source } from '../../../sql/text/source.js'
import type { Lookup } from '../read/lookup.js'
import type { Place, Storage } from '../read/storage/storage.js'

/** SQLite's functions take 127 arguments. */
const MOST_ARGUMENTS = 100

function placesIn(storage: Storage, lookup: Lookup, rest: readonly string[]): Place[] {
  const inLocales = (locales: readonly string[]) => locales.flatMap((each) => storage.places(each))
  const base = lookup.base && storage.base ? [storage.base] : []
  return [...new Set([...inLocales(lookup.locales), ...base, ...inLocales(rest)])]
}

const othersAmong = (locales: readonly string[], lookup: Lookup) =>
  [...new Set(locales)].filter((locale) => !lookup.locales.includes(locale)).sort()

/** The places that a lookup tries, in order, or undefined if only the database can tell. */
export function knownPlaces(storage: Storage, lookup: Lookup): Place[] | undefined {
  const rest = lookup.rest === 'any' ? storage.fixedLocales && othersAmong(storage.fixedLocales, lookup) : lookup.rest
  return rest && placesIn(storage, lookup, rest)
}

export async function findPlaces(session: Session, storage: Storage, lookup: Lookup, defaultLocale: string) {
  const known = knownPlaces(storage, lookup)
  if (known) return known
  const stored = ((await storage.storedNames?.(session)) ?? []).flatMap((name) => parseLocale(name) ?? [])
  // The default locale may have no name in any row: a plain string or a base column stands for it.
  return placesIn(storage, lookup, othersAmong([...stored, defaultLocale], lookup))
}

/** The first text that a row has in `places`, in SQL. */
export const firstText = (source: Source, places: readonly Place[]): Sql =>
  coalesce(places.map((place) => place.text(source)))

function coalesce(texts: readonly Sql[]): Sql {
  if (texts.length > MOST_ARGUMENTS) return coalesce(chunksOf(texts, MOST_ARGUMENTS).map(coalesce))
  return texts.length > 1 ? sql`COALESCE(${join(texts)})` : (texts[0] ?? sql`CAST(NULL AS CHAR)`)
}
