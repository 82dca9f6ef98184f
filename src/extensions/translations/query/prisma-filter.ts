import { nothing } from '../../../prisma/where.js'
import type { Row } from '../../../schema/lookup.js'
import { ANY, type Pattern, soleMatch } from '../../../sql/text/pattern.js'
import type { Holder, TextDialect } from '../../../sql/text/text-dialect.js'
import type { Place, Storage, Test } from '../read/storage/storage.js'
import { countValues } from './budget.js'

/** Prisma hands `_` on to LIKE. Unlike a comparison with '', this holds for a text of spaces on MySQL too. */
const isNotEmpty: Test = (filtered) => filtered({ startsWith: '_' })

/** Prisma ignores an empty `OR` inside another filter. */
function anyOf(storage: Storage, filters: Row[]): Row {
  return filters.length > 1 ? { OR: filters } : (filters[0] ?? nothing(storage.model))
}

/** The rows that have text in any of `places`. */
const hasText = (storage: Storage, places: readonly Place[]): Row =>
  anyOf(
    storage,
    places.map((place) => place.where(isNotEmpty)),
  )

function testOf(dialect: TextDialect, holder: Holder, pattern: Pattern): Test {
  const text = soleMatch(pattern)
  if (text !== undefined && dialect.usesEquals(text, holder)) return (filtered) => filtered({ equals: text })
  const { parts, insensitive } = pattern
  const like = dialect.like(pattern)
  const mode = insensitive && dialect.hasMode(holder) ? { mode: 'insensitive' } : {}
  // Prisma has no LIKE, but it only adds a `%` at one end, which these take back.
  return (filtered) => {
    const starts = filtered({ startsWith: like, ...mode })
    const ends = filtered({ endsWith: like, ...mode })
    if (parts.at(-1) === ANY) return starts
    if (parts[0] === ANY) return ends
    return { AND: [starts, parts.includes(ANY) ? ends : { NOT: filtered({ startsWith: `${like}_`, ...mode }) }] }
  }
}

/** The rows whose first text in `places` matches, as nearly as Prisma can say it; undefined if that takes too much. */
export function nearestFilter(
  dialect: TextDialect,
  storage: Storage,
  places: readonly Place[],
  patterns: readonly Pattern[],
): Row | undefined {
  const tests = patterns.map((pattern) => testOf(dialect, storage.holder, pattern))
  if (patterns.every(({ parts }) => parts.every((part) => part === ANY || part === ''))) tests.push(isNotEmpty)
  const passes: Test = (filtered) => ({ AND: tests.map((test) => test(filtered)) })

  // By halves, so that the filter is neither deep, which SQLite cannot parse, nor quadratic in size.
  function among(some: readonly Place[]): Row {
    if (some.length < 2) return some[0]?.where(passes) ?? nothing(storage.model)
    const earlier = some.slice(0, some.length / 2)
    const later = some.slice(earlier.length)
    return { OR: [among(earlier), { AND: [{ NOT: hasText(storage, earlier) }, among(later)] }] }
  }
  const isAnyText = patterns.every(({ parts }) => parts.length === 1 && parts[0] === ANY)
  const plain = places.filter((place) => place.isPlain).map((place) => place.where(passes))
  const filter = isAnyText
    ? hasText(storage, places)
    : anyOf(storage, [among(places.filter((place) => !place.isPlain)), ...plain])
  return countValues(filter) <= dialect.mostValues / 2 ? filter : undefined
}

/** The places for which Prisma's filter is right under NOT as well. */
export const negatable = (dialect: TextDialect, places: readonly Place[]): readonly Place[] =>
  dialect.notAMap ? places : places.filter((place) => !place.isPlain)

/** `nearestFilter`, but only where it is exact. */
export function exactFilter(...args: Parameters<typeof nearestFilter>): Row | undefined {
  const [dialect, { holder }, , patterns] = args
  return patterns.every((pattern) => dialect.isExact(pattern, holder)) ? nearestFilter(...args) : undefined
}
