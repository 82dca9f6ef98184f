import { deepStrictEqual } from 'node:assert'
import type { AsyncLocalStorage } from 'node:async_hooks'
import { setImmediate } from 'node:timers/promises'
import { GCProfiler, getHeapStatistics } from 'node:v8'
import type { Bench } from './database.js'
import type { Workload } from './workload.js'

type Pair<T> = Record<'ours' | 'theirs', T>

export interface Figures extends Pick<Workload, 'name' | 'beside' | 'goal'> {
  /** The median of the rounds' ratios. */
  ratio: number
  /** The first and third quartile of the rounds' ratios. */
  spread: [number, number]
  /** The median ratio of this process's CPU time, which leaves out a database server and suffers less from load. */
  cpuRatio: number
  rounds: number
  /** The median for one call. */
  milliseconds: Pair<number>
  statements: Pair<number | undefined>
  /** The most that the heap grew by in one call of ours, garbage included. */
  heapBytes: number
}

/** What one call took, in milliseconds. */
interface Turn {
  wall: number
  cpu: number
}

const SIDES = ['ours', 'theirs'] as const
const FEWEST_ROUNDS = 3

/** Runs each side once, and counts its statements. Throws unless both do the same. */
export async function compare(bench: Bench, workload: Workload) {
  const { outcome = (result) => result } = workload
  const outcomes: Partial<Pair<unknown>> = {}
  const statements: Figures['statements'] = { ours: undefined, theirs: undefined }
  for (const side of SIDES) {
    let result: unknown
    const sent = await bench.statements(async () => (result = await workload[side](bench.logged, 0)))
    if (side === 'ours' || !workload.isForeign) statements[side] = sent.length
    outcomes[side] = await outcome(result)
    await tidy(workload)
  }
  deepStrictEqual(outcomes.ours, outcomes.theirs, `The two sides of "${workload.name}" differ on ${bench.adapter}.`)
  return { statements, outcome: outcomes.ours }
}

/** Times the sides in alternate turns, for about `seconds` after a warm-up. */
export async function measure(bench: Bench, workload: Workload, seconds: number): Promise<Figures> {
  const serials = { ours: 1, theirs: 1 }
  async function turn(side: keyof Pair<unknown>): Promise<Turn> {
    const calls = (side === 'ours' ? workload.ourCalls : undefined) ?? workload.calls ?? 1
    const used = process.cpuUsage()
    const start = performance.now()
    for (let call = 0; call < calls; call++) await workload[side](bench.timed, serials[side]++)
    const elapsed = performance.now() - start
    const { user, system } = process.cpuUsage(used)
    await tidy(workload)
    return { wall: elapsed / calls, cpu: (user + system) / 1000 / calls }
  }
  async function roundsUntil(end: number, fewest: number): Promise<Pair<Turn>[]> {
    const rounds: Pair<Turn>[] = []
    while (rounds.length < fewest || performance.now() < end) {
      const round = {} as Pair<Turn>
      // The order alternates, so that neither always pays for the other's garbage.
      for (const side of rounds.length % 2 ? SIDES.toReversed() : SIDES) round[side] = await turn(side)
      rounds.push(round)
    }
    return rounds
  }

  // A call that takes seconds has been warmed up by the comparison.
  const start = performance.now()
  const { statements } = await compare(bench, workload)
  if (performance.now() - start < seconds * 1000) await roundsUntil(performance.now() + seconds * 500, 1)
  const rounds = await roundsUntil(performance.now() + seconds * 1000, FEWEST_ROUNDS)
  const heapBytes = await peakHeap(() => workload.ours(bench.timed, serials.ours))
  await tidy(workload)

  const quantile = (share: number, value: (round: Pair<Turn>) => number) =>
    rounds.map(value).sort((a, b) => a - b)[Math.round(share * (rounds.length - 1))]!
  const ratio = (share: number) => quantile(share, ({ ours, theirs }) => ours.wall / theirs.wall)
  const { name, beside, goal } = workload
  return {
    ...{ name, beside, goal, statements, heapBytes },
    ratio: ratio(0.5),
    spread: [ratio(0.25), ratio(0.75)],
    cpuRatio: quantile(0.5, ({ ours, theirs }) => ours.cpu / theirs.cpu),
    rounds: rounds.length,
    milliseconds: { ours: quantile(0.5, ({ ours }) => ours.wall), theirs: quantile(0.5, ({ theirs }) => theirs.wall) },
  }
}

/**
 * Up to Node 22, a used AsyncLocalStorage slows every promise of the process until it is disabled.
 * Left on, it would slow the baseline too, and hide that cost.
 */
async function tidy(workload: Workload): Promise<void> {
  const storage = Reflect.get(globalThis, Symbol.for('prisma-behaviors.locale')) as AsyncLocalStorage<unknown>
  storage.disable()
  workload.leaveScope?.()
  await workload.reset?.()
  await setImmediate()
}

/** The heap is at its fullest just before a collection, or at the end. */
async function peakHeap(work: () => unknown): Promise<number> {
  globalThis.gc?.()
  const profiler = new GCProfiler()
  profiler.start()
  const before = getHeapStatistics().used_heap_size
  await work()
  const after = getHeapStatistics().used_heap_size
  const peaks = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize)
  return Math.max(before, after, ...peaks) - before
}
