/** The path to a key, as MySQL and SQLite take it. A key is a locale tag in some spelling, so it holds no quote. */
export const jsonPath = (key: string | undefined): string => (key === undefined ? '$' : `$."${key}"`)
