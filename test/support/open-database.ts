import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { adapters } from './adapters.js'
import { buildFixture } from './fixture.js'

/** Loads what `buildFixture` generated: `PrismaClient`, `Prisma`, `behaviors`, `optimisticLock` and so on. */
export async function loadFixture(folder) {
  const load = (file) => import(pathToFileURL(join(folder, file)).href)
  return { ...(await load('client/client.ts')), ...(await load('behaviors/index.ts')) }
}

function emptyingScript(provider, tablesSql) {
  const tables = [...tablesSql.matchAll(/^CREATE TABLE (\S+)/gm)].map((match) => match[1])
  const deletes = tables.map((table) => `DELETE FROM ${table};`).join('')
  // In one statement, so that foreign keys are checked when all rows are gone. TRUNCATE is far slower.
  if (provider === 'postgresql')
    return `WITH ${tables.map((table, index) => `t${index} AS (DELETE FROM ${table})`).join()} SELECT 1`
  return (provider === 'mysql' ? 'SET foreign_key_checks = 0;' : 'PRAGMA foreign_keys = OFF;') + deletes
}

/** A throwaway database with a fixture's tables, and a plain client on it. */
export async function openDatabase(fixture, adapter, { relationMode = 'foreignKeys' } = {}) {
  const { provider, createDatabase, run, connect } = adapters[adapter]
  const folder = await buildFixture(fixture, provider, relationMode)
  const generated = await loadFixture(folder)
  const tablesSql = readFileSync(join(folder, 'tables.sql'), 'utf8')
  const { url, drop } = await createDatabase()
  await run(url, tablesSql).catch(async (error) => {
    await drop()
    throw error
  })

  const clients = []
  /** One more plain client. `pool` and `schema` go to the adapter, `url` replaces the database's, the rest go to the client. */
  function newClient({ pool, schema, url: to = url, ...options }: any = {}) {
    const client = new generated.PrismaClient({ adapter: connect(to, { pool, schema }), ...options })
    clients.push(client)
    return client
  }

  const prisma = newClient({
    log: [{ level: 'query', emit: 'event' }],
    transactionOptions: { maxWait: 60_000, timeout: 60_000 },
  })
  let recorded
  prisma.$on('query', (event) => recorded?.push(event.query))

  return {
    ...generated,
    folder,
    url,
    tablesSql,
    prisma,
    newClient,
    /** Runs a script of SQL on a connection of its own. */
    run: (script) => run(url, script),
    /** The SQL statements that `prisma`, extended or not, sends while `work` runs. */
    async statements(work) {
      const statements = (recorded = [])
      try {
        await work()
      } finally {
        recorded = undefined
      }
      return statements
    },
    empty: () => run(url, emptyingScript(provider, tablesSql)),
    async close() {
      await Promise.all(clients.map((client) => client.$disconnect()))
      await drop()
    },
  }
}
