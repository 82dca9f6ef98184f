import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { openBench } from '../bench/database.js'
import { compare, measure } from '../bench/measure.js'
import { GROUPS } from '../bench/workloads/index.js'
import { selectedAdapters } from './support/adapters.js'

const SIZE = { rows: 2000, page: 30, batch: 200, locales: 3 }

/** The statements of each workload's call on PostgreSQL. */
const STATEMENTS = {
  'point-read': [1, 1],
  update: [1],
  create: [1, 1],
  duplicate: [2, 4],
  'create-many': [2, 2],
  read: [1, 2],
  sort: [2, 2, 2, 2, 2, 4, 3, 3],
}

describe.each(selectedAdapters())('the benchmark on %s', (adapter) => {
  let bench
  beforeAll(async () => void (bench = await openBench(adapter as any, SIZE)))
  afterAll(() => bench?.close())

  it.each(Object.entries(STATEMENTS))('compares like with like: %s', async (group, expected) => {
    const counts = []
    for await (const workload of GROUPS[group](bench)) {
      const { outcome, statements } = await compare(bench, workload)
      expect(outcome, workload.name).toBeTruthy()
      expect(outcome, workload.name).not.toEqual([])
      counts.push(statements.ours)
    }
    expect(counts).toHaveLength(expected.length)
    if (adapter === 'pg') expect(counts).toEqual(expected)
  })

  it('refuses to time sides that differ', async () => {
    const side =
      (id) =>
      ({ prisma }) =>
        prisma.setting.findUnique({ where: { id } })
    await bench.need('settings')
    await expect(measure(bench, { name: 'unfair', beside: '', ours: side(1), theirs: side(2) }, 0)).rejects.toThrow(
      'The two sides of "unfair" differ',
    )
  })
})
