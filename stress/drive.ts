import { type ChildProcess, fork } from 'node:child_process'
import { join } from 'node:path'
import { root } from '../test/support/fixture.js'

const CALLS_PER_WORKER = 4
const STALL_MS = 90_000
const env = { ...process.env, TSX_TSCONFIG_PATH: join(root, 'test/support/tsconfig.json') }

/**
 * Hands the operations out to worker processes, and kills workers and cuts connections as they go.
 * `outcomes` has an entry for each operation that was handed out.
 */
export async function drive(settings, { operations, processes, seconds, signal }, cutConnections) {
  signal?.throwIfAborted()
  const killEvery = Math.min(Math.ceil(operations / 4), 2500)
  const cutEvery = Math.min(Math.ceil(operations / 10), 250)
  const report = { outcomes: [], kills: 0, cuts: 0, violations: [] as string[] }
  const { outcomes, violations } = report
  const workers = new Set<ChildProcess>()
  let answers = 0
  let cutting = Promise.resolve()
  let isOver = false
  let allGone: () => void

  function abandon(reason: string) {
    if (!isOver) violations.push(reason)
    isOver = true
    for (const worker of workers) worker.kill('SIGKILL')
  }

  function startWorker() {
    const script = new URL('worker.ts', import.meta.url)
    const worker = fork(script, [JSON.stringify(settings)], { execArgv: ['--import', 'tsx'], env })
    const open = new Set<number>()
    workers.add(worker)

    function fill() {
      while (open.size < CALLS_PER_WORKER && outcomes.length < operations) {
        const id = outcomes.push({ status: 'killed' }) - 1
        open.add(id)
        // A worker that is gone is dealt with when it closes.
        worker.send(id, () => undefined)
      }
      if (open.size === 0) worker.kill()
    }

    worker.on('message', (message: 'ready' | { id: number }) => {
      if (message !== 'ready') {
        outcomes[message.id] = message
        open.delete(message.id)
        stall.refresh()
        if (++answers % cutEvery === 0) cutting = cutting.then(cut)
        if (answers % killEvery === 0 && open.size > 0 && !worker.killed) {
          worker.kill('SIGKILL')
          report.kills++
        }
      }
      if (!worker.killed) fill()
    })
    worker.on('close', (code) => {
      workers.delete(worker)
      if (!worker.killed) abandon(`A worker ended by itself, with code ${code}.`)
      if (!isOver && outcomes.length < operations) startWorker()
      if (workers.size === 0) allGone()
    })
  }

  const cut = () =>
    cutConnections().then(
      (count) => void (report.cuts += count),
      (error) => abandon(`Could not cut connections: ${error.message}`),
    )
  const stall = setTimeout(abandon, STALL_MS, `No operation finished for ${STALL_MS / 1000} s.`)
  const deadline = setTimeout(abandon, seconds * 1000, `Not finished after ${seconds} s.`)
  const interrupt = () => abandon('Interrupted.')
  signal?.addEventListener('abort', interrupt)
  await new Promise<void>((resolve) => {
    allGone = resolve
    for (let index = 0; index < processes; index++) startWorker()
  })
  signal?.removeEventListener('abort', interrupt)
  clearTimeout(stall)
  clearTimeout(deadline)
  await cutting
  return report
}
