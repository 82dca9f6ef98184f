import type { Group } from '../workload.js'

export const update: Group = async function* (bench) {
  await bench.need('accounts')
  // Each side has a row of its own, which is at version `serial + 1`.
  yield {
    name: 'guarded update',
    beside: 'hand-written versioned `update`',
    goal: 1.15,
    calls: 5,
    ours: ({ db }, serial) => db.account.update({ where: { id: 1, version: serial + 1 }, data: { balance: serial } }),
    theirs: ({ prisma }, serial) =>
      prisma.account.update({
        where: { id: 2, version: serial + 1 },
        data: { balance: serial, version: { increment: 1 } },
      }),
    outcome: ({ balance, version }) => ({ balance, version }),
  }
}
