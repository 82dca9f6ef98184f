// `npm run stress`. See docs/testing.md.
import { parseArgs } from 'node:util'
import { assertLoopback } from './loopback.js'
import { modes } from './modes.js'
import { servers, stress } from './run.js'

function readOptions() {
  const text = { type: 'string' } as const
  const { values } = parseArgs({
    options: { database: text, mode: text, operations: text, processes: text, seconds: text, seed: text },
  })
  function count(name, most) {
    if (values[name] === undefined) return undefined
    if (/^[1-9]\d*$/.test(values[name]) && Number(values[name]) <= most) return Number(values[name])
    throw new Error(`--${name} takes a whole number from 1 to ${most}.`)
  }
  function names(name, known) {
    const given = values[name]?.split(',') ?? known
    if (given.every((each) => known.includes(each))) return given
    throw new Error(`--${name} takes any of ${known.join(', ')}.`)
  }

  const available = Object.keys(servers).filter((name) => servers[name])
  if (available.length === 0) throw new Error('Set TEST_POSTGRES_URL, TEST_MYSQL_URL or both.')
  const databases = names('database', available)
  for (const name of databases) assertLoopback(servers[name])
  const runs = names('mode', Object.keys(modes)).flatMap((mode) =>
    databases.filter((adapter) => (modes[mode].only ?? adapter) === adapter).map((adapter) => ({ adapter, mode })),
  )
  if (runs.length === 0) throw new Error('That mode is for PostgreSQL only.')
  return {
    runs,
    operations: count('operations', 1_000_000),
    processes: count('processes', 16) ?? 4,
    seconds: count('seconds', 86_400) ?? 3600,
    seed: count('seed', 2 ** 31) ?? 1,
  }
}

function print({ outcomes, seconds, kills, cuts, violations }) {
  const counts = {}
  for (const { status, reason } of outcomes) {
    const label = status === 'refused' ? reason : status
    counts[label] = (counts[label] ?? 0) + 1
  }
  console.log(`  ${outcomes.length} operations in ${seconds.toFixed(0)} s, ${kills} kills, ${cuts} connections cut`)
  console.log(
    `  ${Object.entries(counts)
      .map(([label, count]) => `${count} ${label}`)
      .join(', ')}`,
  )
  console.log(`  ${violations.length} violations`)
  for (const violation of violations.slice(0, 20)) console.log(`    ${violation}`)
}

try {
  const { runs, ...options } = readOptions()
  const interruption = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interruption.abort())
  for (const { adapter, mode } of runs) {
    const { missing } = modes[mode]
    console.log(`${adapter}, ${mode}${missing ? `: skipped, ${missing}` : ''}`)
    if (missing) continue
    const operations = options.operations ?? (mode === 'default' ? 100_000 : 5000)
    const report = await stress({ ...options, adapter, mode, operations, signal: interruption.signal })
    print(report)
    if (report.violations.length > 0) process.exitCode = 1
    if (interruption.signal.aborted) break
  }
} catch (error) {
  console.error(error.message)
  process.exitCode = 2
}
