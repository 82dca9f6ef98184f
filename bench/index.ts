// `npm run bench`. Tables for docs/performance.md go to stdout, and progress to stderr.
import { execSync, fork } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../test/support/fixture.js'
import type { Figures } from './measure.js'
import { DATABASES, readOptions } from './options.js'
import * as report from './report.js'
import { measureTypes, ring } from './types.js'
import type { Job, Results } from './worker.js'
import { type GroupName, GROUPS } from './workloads/index.js'
import { RING_FIXTURE } from './workloads/locale.js'
import { requirePeer } from './workloads/peer.js'

const { databases, workloads, match, size, seconds, profile, builds } = readOptions()
const wants = (name: string) => workloads.includes(name)
const npm = (command: string, cwd = root) => execSync(`npm ${command}`, { cwd, stdio: ['ignore', 2, 2] })

async function inWorker(job: Pick<Job, 'adapter' | 'groups'> & Partial<Job>): Promise<Results> {
  const profiling = profile === undefined ? [] : ['--cpu-prof', `--cpu-prof-dir=${profile}`]
  const worker = fork(join(root, 'bench/worker.ts'), [JSON.stringify({ size, seconds, match, ...job })], {
    execArgv: [...process.execArgv, '--expose-gc', ...profiling],
    // Otherwise Prisma takes a stack trace in each call, and the slower baseline would flatter us.
    env: { ...process.env, NODE_ENV: 'production' },
  })
  let results: Results | undefined
  worker.on('message', (message) => (results = message as Results))
  const [status] = await once(worker, 'close')
  if (status !== 0 || !results) throw new Error(`The benchmark failed on ${job.adapter}.`)
  return results
}

/** Installs the peer if need be. Gives its packages with their versions, or nothing if it cannot be had. */
function installPeer(): string[] {
  const folder = join(root, 'bench/peers')
  try {
    if (!existsSync(join(folder, 'node_modules'))) npm('ci --no-audit --no-fund', folder)
  } catch {
    console.error('The peer could not be installed, so it is left out.')
    return []
  }
  const { packages } = requirePeer('./package-lock.json')
  return ['@nestbolt/translatable', 'typeorm'].map((name) => `\`${name}\` ${packages[`node_modules/${name}`].version}`)
}

async function measureGrowth(): Promise<string> {
  const adapter = databases[0]!
  const base = { ...size, rows: Math.round(size.rows / 10), batch: size.batch / 10 }
  const job = { adapter, seconds: seconds / 2, match: match || '^(?!.*(column|relation|middling))' }
  const all = []
  for (const each of [base, { ...size, page: size.page * 10 }, { ...base, locales: size.locales * 10 }]) {
    all.push((await inWorker({ ...job, groups: ['create-many', 'read', 'sort'], size: each })).figures)
  }
  return report.growth(DATABASES[adapter], all)
}

// The generated module imports the package by name, so it is dist that is measured, which tsx leaves as it is.
if (builds) npm('run build')
if (wants('locale')) {
  mkdirSync(join(root, 'test/.tmp'), { recursive: true })
  writeFileSync(join(root, 'test/fixtures', `${RING_FIXTURE}.prisma`), ring())
}
const peerVersions = wants('peer') && databases.includes('pg') ? installPeer() : []
const groups = (Object.keys(GROUPS) as GroupName[]).filter(
  (name) => wants(name) && name !== 'locale' && (name !== 'peer' || peerVersions.length > 0),
)

const versions: string[] = []
const byDatabase = new Map<string, Figures[]>()
const besidePeer: Figures[] = []
for (const adapter of databases) {
  const runs = []
  if (groups.length > 0) runs.push(await inWorker({ adapter, groups }))
  if (wants('locale')) runs.push(await inWorker({ adapter, groups: ['locale'], fixture: RING_FIXTURE }))
  if (!runs[0]) continue
  versions.push(`${DATABASES[adapter]} ${/[\d.]+/.exec(runs[0].version)}`)
  const figures = runs.flatMap((run) => run.figures)
  byDatabase.set(
    DATABASES[adapter],
    figures.filter(({ group }) => group !== 'peer'),
  )
  besidePeer.push(...figures.filter(({ group }) => group === 'peer'))
}

const print = (text: string) => process.stdout.write(text)
print(report.machine([...versions, ...peerVersions]))
print(report.ratios(byDatabase))
for (const [database, figures] of byDatabase) print(report.details(database, figures))
print(report.details('Beside `@nestbolt/translatable` with TypeORM, on PostgreSQL', besidePeer))
if (wants('growth')) print(await measureGrowth())
if (wants('slugify')) print(report.slugText((await import('./slugify.js')).benchSlugify()))
if (wants('types')) print(report.typeChecking(await measureTypes()))
