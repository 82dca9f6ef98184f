import type { Bench } from '../database.js'
import { SMALL_TABLE } from '../seeds.js'
import type { Group, Untyped } from '../workload.js'

export const readOne = (delegate: Untyped, serial: number) =>
  delegate.findUnique({ where: { id: (serial % SMALL_TABLE) + 1 } })

/** For the first calls of a process: Prisma's code takes thousands to be compiled. */
export async function warmUp({ size, timed }: Bench, model: string): Promise<void> {
  for (let serial = 0; serial < size.page * 2; serial++) {
    for (const client of Object.values(timed)) await readOne(client[model], serial)
  }
}

export const pointRead: Group = async function* (bench) {
  await bench.need('settings')
  await bench.need('categories')
  await warmUp(bench, 'category')
  const models = { setting: 'no behaviours', category: 'no behaviours, related to a translated model' }
  for (const [model, kind] of Object.entries(models)) {
    yield {
      name: `point read, ${kind}`,
      beside: 'plain Prisma',
      goal: 1.08,
      calls: 10,
      ours: ({ db }, serial) => readOne(db[model], serial),
      theirs: ({ prisma }, serial) => readOne(prisma[model], serial),
    }
  }
}
