import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { adapters } from '../test/support/adapters.js'
import { buildFixture } from '../test/support/fixture.js'
import { check, readAll } from './check.js'
import { cutConnections } from './cut-connections.js'
import { drive } from './drive.js'
import { assertLoopback } from './loopback.js'
import { modes } from './modes.js'
import { boardCount } from './operations.js'

export const servers = { pg: process.env.TEST_POSTGRES_URL, mariadb: process.env.TEST_MYSQL_URL }

/** One run, in a throwaway database. Only the workers load the extensions. */
export async function stress({ adapter, mode, seed, ...bounds }) {
  assertLoopback(servers[adapter])
  const { provider, createDatabase, run, connect } = adapters[adapter]
  const folder = await buildFixture('stress', provider)
  const { PrismaClient } = await import(pathToFileURL(join(folder, 'client/client.ts')).href)
  const { url, drop } = await createDatabase()
  const cleanUps = [drop]
  try {
    await run(url, readFileSync(join(folder, 'tables.sql'), 'utf8'))
    const settings = { folder, adapter, seed, url, ...(await modes[mode].setUp({ adapter, url }, cleanUps)) }
    const prisma = new PrismaClient({ adapter: connect(url, { pool: 1, schema: settings.schema }) })
    cleanUps.push(() => prisma.$disconnect())
    const board = (_, id) => ({ id, title: 'Board', slug: `board-${id}`, log: '', name: {} })
    await prisma.board.createMany({ data: Array.from({ length: boardCount(bounds.operations) }, board) })

    const start = performance.now()
    const report = await drive(settings, bounds, () => cutConnections[adapter](prisma))
    const seconds = (performance.now() - start) / 1000
    const rows = await readAll(prisma)
    const violations = [...report.violations, ...check(seed, report.outcomes, rows)]
    const acknowledged = report.outcomes.filter(({ status }) => status === 'acknowledged')
    // Refusing everything would pass every other check.
    if (acknowledged.length < report.outcomes.length / 2) violations.push('Most operations did not succeed.')
    return { ...report, seconds, rows, violations }
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp()
  }
}
