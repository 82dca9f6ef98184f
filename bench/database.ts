import { adapters } from '../test/support/adapters.js'
import { openDatabase } from '../test/support/open-database.js'
import { seeds, type Size, type Table } from './seeds.js'
import type { Clients } from './workload.js'

export type Adapter = keyof typeof adapters
export type Bench = Awaited<ReturnType<typeof openBench>>

const VERSIONS = {
  postgresql: `SELECT current_setting('server_version') AS version`,
  mysql: 'SELECT VERSION() AS version',
  sqlite: 'SELECT sqlite_version() AS version',
}

/** A throwaway database, whose tables are filled when a workload first needs them. */
export async function openBench(adapter: Adapter, size: Size, fixture = 'bench') {
  const provider = adapters[adapter].provider as keyof typeof VERSIONS
  const database = await openDatabase(fixture, adapter)
  const clientsOf = (prisma: Clients['prisma']): Clients => ({ prisma, db: prisma.$extends(database.behaviors) })
  const seeded = new Set<Table>()

  /** SQL is written with double quotes around names. */
  const spell = (sql: string) => (provider === 'mysql' ? sql.replaceAll('"', '`') : sql)
  const run = (sql: string): Promise<void> => database.run(spell(sql))

  // The baseline has a client of its own, because `$extends` also wraps the client that it is called on.
  const timed: Clients = { ...clientsOf(database.newClient()), prisma: database.newClient() }
  return {
    adapter,
    provider,
    size,
    url: database.url as string,
    timed,
    /** Clients whose statements `statements` sees. Logging takes time, so they are never timed. */
    logged: clientsOf(database.prisma),
    statements: database.statements as (work: () => unknown) => Promise<string[]>,
    spell,
    run,
    async need(table: Table) {
      if (seeded.has(table)) return
      seeded.add(table)
      for (const script of seeds(provider, size)[table]) await run(script)
    },
    version: async (): Promise<string> => (await timed.prisma.$queryRawUnsafe(VERSIONS[provider]))[0].version,
    close: database.close as () => Promise<void>,
  }
}
