import { parseArgs } from 'node:util'
import { adapters } from '../test/support/adapters.js'
import type { Adapter } from './database.js'
import type { Size } from './seeds.js'
import { GROUPS } from './workloads/index.js'

export const DATABASES: Record<Adapter, string> = {
  pg: 'PostgreSQL',
  mariadb: 'MariaDB',
  libsql: 'SQLite',
  'better-sqlite3': 'SQLite (better-sqlite3)',
}

const WORKLOADS = [...Object.keys(GROUPS), 'growth', 'slugify', 'types']

function refuse(problem: string): never {
  console.error(`${problem} See docs/performance.md.`)
  process.exit(1)
}

function listOf<T extends string>(flag: string, given: string, known: T[]): T[] {
  const names = given.split(',') as T[]
  const unknown = names.find((name) => !known.includes(name))
  return unknown === undefined ? names : refuse(`--${flag} takes ${known.join(', ')}, not "${unknown}".`)
}

const positive = (flag: string, given: string) =>
  Number(given) > 0 && Number(given) < Infinity ? Number(given) : refuse(`--${flag} takes a number above 0.`)

export function readOptions() {
  const usual = (['pg', 'mariadb', 'libsql'] as const).filter((name) => adapters[name].available)
  const { values } = parseArgs({
    options: {
      database: { type: 'string', default: usual.join() },
      workload: { type: 'string', default: WORKLOADS.join() },
      match: { type: 'string', default: '' },
      scale: { type: 'string', default: '1' },
      seconds: { type: 'string', default: '1.5' },
      profile: { type: 'string' },
      'skip-build': { type: 'boolean', default: false },
    },
  })
  const databases = listOf('database', values.database, Object.keys(DATABASES) as Adapter[])
  const missing = databases.find((name) => !adapters[name].available)
  if (missing) refuse(`The database "${missing}" is not set up.`)
  const rows = Math.max(10_000, Math.round(1_000_000 * positive('scale', values.scale)))
  return {
    databases,
    workloads: listOf('workload', values.workload, WORKLOADS),
    match: values.match,
    size: { rows, page: 1000, batch: 10_000, locales: 3 } satisfies Size,
    seconds: positive('seconds', values.seconds),
    profile: values.profile,
    builds: !values['skip-build'],
  }
}
