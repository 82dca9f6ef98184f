export interface Size {
  /** Rows in the tables of posts and of products. */
  rows: number
  /** Rows that one read returns. */
  page: number
  /** Rows in one `createMany`, and duplicates of the popular title. */
  batch: number
  /** Locales of each translated row: at least English and French. */
  locales: number
}

export type Table = keyof ReturnType<typeof seeds>

export const SMALL_TABLE = 100
const categoriesOf = ({ rows }: Size) => Math.max(SMALL_TABLE, Math.ceil(rows / 100))

// No accent decides the order, so that every collation gives the same one.
const ENGLISH = ['Wardrobe', 'Desk', 'Chair', 'Lamp', 'Window', 'Rug', 'Mirror']
const FRENCH = ['Armoire', 'Bureau', 'Chaise', 'Lampe', 'Fenêtre', 'Tapis', 'Miroir']
const OTHER_LOCALES = 'de es it pt nl sv da fi pl cs sk hu ro bg el tr ru uk ar he hi th vi id ja ko zh ms'.split(' ')

/** The scripts that fill each table. Every value follows from the row's number `n`, alike on all databases. */
export function seeds(provider: 'postgresql' | 'mysql' | 'sqlite', size: Size) {
  const numbers = (last: number) =>
    ({
      postgresql: `generate_series(1, ${last}::bigint) AS numbers(n)`,
      mysql: `(SELECT seq AS n FROM seq_1_to_${last}) AS numbers`,
      sqlite: `(WITH RECURSIVE up(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < ${last}) SELECT n FROM up)`,
    })[provider]
  const concat = (...parts: string[]) => (provider === 'mysql' ? `CONCAT(${parts.join()})` : `(${parts.join(' || ')})`)
  const insert = (table: string, last: number, values: Record<string, string>, where = 'TRUE') =>
    `INSERT INTO "${table}" ("${Object.keys(values).join('", "')}")
      SELECT ${Object.values(values).join()} FROM ${numbers(last)} WHERE ${where}`
  const analyze = (table: string) =>
    `${{ postgresql: 'VACUUM ANALYZE', mysql: 'ANALYZE TABLE', sqlite: 'ANALYZE' }[provider]} "${table}"`

  const locales = ['en', 'fr', ...OTHER_LOCALES].slice(0, size.locales)
  function text(locale: string): string {
    const words = (locale === 'fr' ? FRENCH : ENGLISH).map((word, index) => `WHEN ${index} THEN '${word} '`)
    return concat(`CASE n % 7 ${words.join(' ')} END`, '(1000000 + n * 7919 % 1000003)')
  }
  const hasFrench = 'n % 11 > 0'
  const map = (names: string[]) =>
    `${provider === 'postgresql' ? 'jsonb_build_object' : 'json_object'}(${names.map((name) => `'${name}', ${text(name)}`).join()})`
  const categories = categoriesOf(size)

  return {
    settings: [insert('Setting', SMALL_TABLE, { id: 'n', value: text('en') })],
    accounts: [insert('Account', SMALL_TABLE, { id: 'n', balance: '0' })],
    categories: [
      insert('Category', categories, {
        id: 'n',
        code: concat(`'c'`, 'n'),
        active: 'n % 2 = 0',
      }),
      analyze('Category'),
    ],
    posts: [
      insert('Post', size.rows, { title: concat(`'Old post '`, 'n'), slug: concat(`'old-post-'`, 'n') }),
      insert('Post', size.batch - 1, { title: `'Popular'`, slug: concat(`'popular-'`, 'n') }),
      `INSERT INTO "Post" ("title", "slug") VALUES ('Popular', 'popular'), ('Rare', 'rare')`,
      analyze('Post'),
    ],
    products: [
      insert('Product', size.rows, {
        id: 'n',
        name: `CASE WHEN ${hasFrench} THEN ${map(locales)} ELSE ${map(locales.filter((each) => each !== 'fr'))} END`,
        price: 'n % 101',
        categoryId: `n % ${categories} + 1`,
      }),
      analyze('Product'),
    ],
    articles: [
      insert('Article', size.page, { id: 'n', views: 'n % 101' }),
      ...locales.map((locale) =>
        insert(
          'ArticleTranslation',
          size.page,
          { articleId: 'n', locale: `'${locale}'`, title: text(locale) },
          locale === 'fr' ? hasFrench : undefined,
        ),
      ),
      analyze('Article'),
      analyze('ArticleTranslation'),
    ],
  }
}

/** The index of docs/translations-querying.md, on the first text that a product has in `locales`. */
export function documentedIndex(name: string, locales: string[]): string {
  const texts = locales.map(
    (locale) => `CASE jsonb_typeof("name" -> '${locale}') WHEN 'string' THEN NULLIF("name" ->> '${locale}', '') END`,
  )
  const plain = `CASE jsonb_typeof("name") WHEN 'string' THEN NULLIF("name" #>> '{}', '') END`
  const text = locales.includes('en') ? `COALESCE(${[...texts, plain].join()})` : texts.join()
  return `CREATE INDEX ${name} ON "Product" ((${text} COLLATE "fr-x-icu"), "id")`
}

/** What someone would sort by, and on PostgreSQL index, who wrote the SQL by hand. */
export const HAND_WRITTEN_ORDER = {
  postgresql: `(COALESCE("name" ->> 'fr', "name" ->> 'en') COLLATE "fr-x-icu")`,
  mysql: `COALESCE(JSON_VALUE("name", '$.fr'), JSON_VALUE("name", '$.en')) COLLATE utf8mb4_unicode_ci`,
  sqlite: `COALESCE("name" ->> 'fr', "name" ->> 'en') COLLATE NOCASE`,
}
