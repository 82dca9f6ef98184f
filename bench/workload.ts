import type { Bench } from './database.js'

// The clients are generated while the benchmark runs.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any

/** A plain client, and the same with all three extensions. */
export interface Clients {
  prisma: Untyped
  db: Untyped
}

/** One call. `serial` counts a side's calls, so that each can be about another row. */
export type Side = (clients: Clients, serial: number) => unknown

/** The same work, done with this package and without. */
export interface Workload {
  name: string
  beside: string
  /** The ratio to stay under. */
  goal?: number
  ours: Side
  theirs: Side
  /** The calls in one timed turn. */
  calls?: number
  /** The calls in a turn of ours, where one is too short to time. */
  ourCalls?: number
  /** Undoes a turn, off the clock. */
  reset?(): Promise<unknown>
  /** What must be equal on both sides. Without this, the result itself. */
  outcome?(result: Untyped): unknown
  /** Set where the other side does not go through Prisma, whose log is what counts statements. */
  isForeign?: boolean
  /** Switches off an AsyncLocalStorage that the other side has used. */
  leaveScope?(): void
}

/** Seeds what its workloads need, and yields them. */
export type Group = (bench: Bench) => AsyncGenerator<Workload>

export const count = (value: number) => value.toLocaleString('en')
