import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { eachDatabase } from '../../../support/databases.js'
import { root } from '../../../support/fixture.js'

const manual = readFileSync(join(root, 'docs/translations-querying.md'), 'utf8')
const [jsonIndex, columnsIndex] = manual.match(/^CREATE INDEX[^;]+;/gm)

eachDatabase(
  'translations',
  (t) => {
    /** The plan of the statement that sorts. */
    async function planOf(model, args) {
      const client = t.newClient({ log: [{ level: 'query', emit: 'event' }] })
      const events = []
      client.$on('query', (event) => events.push(event))
      const db = client.$extends(t.translatable).$locale('fr')
      const rows = await db[model].findMany({ take: 20, ...args })
      expect(rows).toHaveLength(20)
      const { query, params } = events.find((event) => event.query.includes('COLLATE'))
      return JSON.stringify(await t.prisma.$queryRawUnsafe(`EXPLAIN ${query}`, ...JSON.parse(params)))
    }

    test.each([
      [
        'product',
        'products',
        'name_i18n',
        "jsonb_build_object('en', md5(n::text))",
        jsonIndex.replaceAll('"name"', 'name_i18n').replace('"Product"', 'products'),
      ],
      ['tag', '"Tag"', '"nameEn"', 'md5(n::text)', columnsIndex.replace('"nameFr"', 'name_fr')],
    ])('the index in the manual serves a %s page', async (model, table, column, value, index) => {
      await t.run(`
        INSERT INTO ${table} (id, rank, ${column}, "updatedAt") SELECT n, n % 2, ${value}, now() FROM generate_series(1, 20000) AS n;
        ${index}
        ${index.replace('_fr ON', '_fr_desc ON').replace(', "id"', ' DESC NULLS LAST, "id"')}
        ANALYZE ${table}`)
      for (const args of [
        {},
        { where: { rank: 1 } },
        { where: { NOT: { rank: 1 } } },
        { take: -20 },
        { cursor: { id: 5 } },
      ]) {
        const plan = await planOf(model, { orderBy: { name: 'asc' }, ...args })
        expect(plan).toMatch(new RegExp(`Index Scan (Backward )?using ${model}_name_fr `))
        expect(plan).not.toContain('Sort Key')
      }
      expect(await planOf(model, { orderBy: { name: 'desc' } })).toContain(`using ${model}_name_fr_desc`)
    })
  },
  { only: ['pg'] },
)
