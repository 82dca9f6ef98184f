import type { Group } from '../workload.js'
import { readOne, warmUp } from './point-read.js'

/** Written to test/.tmp by the command, and named as from test/fixtures. */
export const RING_FIXTURE = '../.tmp/bench-ring'

const TAGS = ['fr', 'de', 'pt-BR', 'en']

/** For a database with the schema of 100 models. */
export const locale: Group = async function* (bench) {
  await bench.timed.prisma.model0.createMany({ data: Array.from({ length: 100 }, () => ({ title: 'Title' })) })
  await warmUp(bench, 'model0')
  const shared = { beside: 'a plain point read', calls: 10 }
  yield {
    ...shared,
    name: '`$locale()` and its model, 100-model schema',
    goal: 0.05,
    ourCalls: 500,
    ours: ({ db }, serial) => db.$locale(TAGS[serial % TAGS.length]).model1,
    theirs: ({ prisma }, serial) => readOne(prisma.model0, serial),
    // The second is only a yardstick for the first.
    outcome: Boolean,
  }
  yield {
    ...shared,
    name: 'point read through `$locale()`, 100-model schema',
    ours: ({ db }, serial) => readOne(db.$locale(TAGS[serial % TAGS.length]).model0, serial),
    theirs: ({ prisma }, serial) => readOne(prisma.model0, serial),
  }
}
