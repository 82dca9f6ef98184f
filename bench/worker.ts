// Measures on one database. A process of its own, so that nothing that ran before has shaped the heap or the JIT.
import { type Adapter, openBench } from './database.js'
import { type Figures, measure } from './measure.js'
import type { Size } from './seeds.js'
import { type GroupName, GROUPS } from './workloads/index.js'

export interface Job {
  adapter: Adapter
  fixture?: string
  groups: GroupName[]
  size: Size
  seconds: number
  /** Only the workloads whose names match this pattern. */
  match: string
}

export interface Results {
  version: string
  figures: (Figures & { group: GroupName })[]
}

// tsx turns them on, and they slow every error that Prisma makes.
process.setSourceMapsEnabled(false)

const job = JSON.parse(process.argv[2]!) as Job
const bench = await openBench(job.adapter, job.size, job.fixture)
process.once('SIGINT', () => void bench.close().finally(() => process.exit(130)))
try {
  const results: Results = { version: await bench.version(), figures: [] }
  for (const group of job.groups) {
    for await (const workload of GROUPS[group](bench)) {
      if (!new RegExp(job.match).test(workload.name)) continue
      const figures = await measure(bench, workload, job.seconds)
      console.error(`${job.adapter}: ${figures.name}: ${figures.ratio.toFixed(3)}`)
      results.figures.push({ ...figures, group })
    }
  }
  process.send?.(results)
} finally {
  await bench.close()
}
