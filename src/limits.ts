/** Each is far above real use. docs/limits.md says what happens past it. */
export const LIMITS = {
  /** Characters in a locale tag. */
  tagLength: 64,
  /** Locales in one translation map. */
  localesPerMap: 1000,
  /** Characters of an Accept-Language, Cookie or If-Match header. */
  headerLength: 8192,
  /** Levels of relations in one call's `data`. */
  nestingDepth: 64,
  /** Tries of one call whose slug, or new row, other writers keep taking first. */
  writeAttempts: 50,
  /** The most that `attempts` of `updateWithRetry` can be. */
  retryAttempts: 10_000,
  /** Keys read for one text filter that MySQL or SQLite cannot do in a Prisma query. */
  filteredKeys: 100_000,
  /** Characters of a text that a sort looks at, on MySQL and SQLite. */
  sortedCharacters: 255,
  /** Entries in each cache that is keyed by locale. */
  cachedLocales: 1000,
} as const
