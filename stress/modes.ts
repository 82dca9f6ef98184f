import { adapters } from '../test/support/adapters.js'
import { pgbouncer, startPgBouncer } from '../test/support/pgbouncer.js'

/** The deployments to try. `setUp` gets a database that has its tables, and returns the workers' settings. */
export const modes = {
  default: { setUp: () => ({}) },
  'pool-of-one': { setUp: () => ({ pool: 1 }) },
  serializable: {
    async setUp({ adapter, url }) {
      const name = new URL(url).pathname.slice(1)
      if (adapter === 'pg')
        await adapters.pg.run(url, `ALTER DATABASE ${name} SET default_transaction_isolation = serializable`)
      return { isolationLevel: 'Serializable' }
    },
  },
  pgbouncer: {
    only: 'pg',
    missing: pgbouncer ? undefined : 'PgBouncer is not installed',
    async setUp({ url }, cleanUps) {
      const bouncer = await startPgBouncer(url)
      cleanUps.push(bouncer.stop)
      return { url: bouncer.url }
    },
  },
  schema: {
    only: 'pg',
    async setUp({ url }) {
      await adapters.pg.run(url, 'ALTER SCHEMA public RENAME TO "Other"')
      return { schema: 'Other' }
    },
  },
  // The replica has no tables, so that any statement which reaches it fails the run.
  replicas: {
    async setUp({ adapter }, cleanUps) {
      const replica = await adapters[adapter].createDatabase()
      cleanUps.push(replica.drop)
      return { replicaUrl: replica.url }
    },
  },
}
