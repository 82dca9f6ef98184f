import { AsyncResource } from 'node:async_hooks'
import type { Connection, Job } from './connection.js'
import type { BatchHandle, Handle, TransactionOptions } from './internals.js'

type Work = { job: Job } | { plain: (handle: Handle) => Promise<unknown> }

interface Batch {
  members: { handle: BatchHandle; work: Work }[]
  results?: Promise<Promise<unknown>[]>
}

/**
 * The array form of `$transaction`. Prisma sends its members to the engine in one piece, which leaves no room
 * for a check between two of them. So a batch that holds a job runs member by member in an interactive transaction.
 */
export class Batches {
  private readonly batches = new WeakMap<object, Batch>()

  constructor(private readonly connection: Connection) {}

  async join(handle: BatchHandle, work: Work): Promise<unknown> {
    const batch = this.batches.get(handle.lock) ?? { members: [] }
    this.batches.set(handle.lock, batch)
    // Whichever member comes first runs them all, and each must keep its own locale.
    const member = { handle, work: 'job' in work ? { job: AsyncResource.bind(work.job) } : work }
    batch.members.push(member)
    await handle.lock
    batch.results ??= this.run(batch.members.sort((a, b) => a.handle.index - b.handle.index))
    return (await batch.results)[batch.members.indexOf(member)]
  }

  private async run(members: Batch['members']): Promise<Promise<unknown>[]> {
    const plain = members.flatMap(({ handle, work }) => ('plain' in work ? [{ handle, send: work.plain }] : []))
    if (plain.length === members.length) {
      // A new lock, so that one member that fails Prisma's validation still stops them all.
      const lock = countdown(plain.length)
      return plain.map(({ handle, send }) => send({ ...handle, lock }))
    }
    const defaults = this.connection.driver.transactionDefaults
    const { maxWait = defaults.maxWait, timeout = defaults.timeout, isolationLevel } = members[0]?.handle ?? defaults
    const oneByOne = () => this.oneByOne(members, { maxWait, timeout, isolationLevel })
    const results = await (this.connection.single?.aloneFor(timeout, oneByOne) ?? oneByOne())
    return results.map((result) => Promise.resolve(result))
  }

  private async oneByOne(members: Batch['members'], options: TransactionOptions): Promise<unknown[]> {
    const { connection } = this
    const { driver } = connection
    const handle = connection.track(await driver.begin(options), options)
    const results = []
    try {
      for (const { work } of members) results.push(await ('job' in work ? work.job(handle) : work.plain(handle)))
    } catch (error) {
      await connection.finish('rollback', handle, () => driver.end('rollback', handle)).catch(() => undefined)
      throw error
    }
    await connection.finish('commit', handle, () => driver.end('commit', handle))
    return results
  }
}

/** Resolves for all who await it once `count` of them have. */
function countdown(count: number): PromiseLike<void> {
  let open: () => void
  const opened = new Promise<void>((resolve) => (open = resolve))
  return {
    then(onOpened, onFailed) {
      if (--count === 0) open()
      return opened.then(onOpened, onFailed)
    },
  }
}
