// One process of an app. It gets the numbers of operations, and answers how each went.
import { PrismaPg } from '@prisma/adapter-pg'
import { readReplicas } from '@prisma/extension-read-replicas'
import pg from 'pg'
import { adapters } from '../test/support/adapters.js'
import { loadFixture } from '../test/support/open-database.js'
import { ChangeOfMind, operation, perform } from './operations.js'

const { folder, adapter, seed, url, replicaUrl, pool = 5, schema, isolationLevel } = JSON.parse(process.argv[2])
const { PrismaClient, behaviors } = await loadFixture(folder)
const transactionOptions = { maxWait: 60_000, timeout: 60_000, isolationLevel }

function driverFor(to) {
  if (adapter !== 'pg') return adapters[adapter].connect(to, { pool })
  const connections = new pg.Pool({ connectionString: to, max: pool })
  // Between the pool and the adapter a connection has no listener for a moment, and a cut then would end the process.
  connections.on('connect', (connection) => connection.on('error', () => undefined))
  return new PrismaPg(connections, { schema })
}

const connect = (to) => new PrismaClient({ adapter: driverFor(to), transactionOptions })
const primary = connect(url).$extends(behaviors)
const db = replicaUrl ? primary.$extends(readReplicas({ replicas: [connect(replicaUrl)] })) : primary

const CUT =
  /terminating connection|connection ?(terminated|was killed|closed|error)|closed the connection|socket has unexpectedly been closed|ECONNRESET|EPIPE|server conn crashed/i

/** `refused` promises that nothing was written. After `cut` the caller cannot know. */
function judge(error) {
  const cause = error.meta?.driverAdapterError?.cause ?? error.cause
  if (error instanceof ChangeOfMind) return { status: 'refused', reason: 'rolled back' }
  if (error.code === 'VERSION_CONFLICT') return { status: 'refused', reason: 'stale' }
  if (error.code === 'P2034' || cause?.kind === 'TransactionWriteConflict')
    return { status: 'refused', reason: 'write conflict' }
  const reason = `${error.code ?? error.name} ${error.message.trim().split('\n').at(-1)}`
  return { status: CUT.test(`${reason} ${cause?.originalMessage}`) ? 'cut' : 'failed', reason }
}

const brief = (row) => row && { slug: row.slug, version: row.version }

process.once('disconnect', () => process.exit())
process.on('message', async (id: number) => {
  const outcome = await perform(db, operation(seed, id), primary).then(
    ({ post, book, board, expected }) => ({
      status: 'acknowledged',
      post: brief(post),
      book: brief(book),
      board: brief(board),
      expected,
    }),
    judge,
  )
  process.send({ id, ...outcome })
})
process.send('ready')
