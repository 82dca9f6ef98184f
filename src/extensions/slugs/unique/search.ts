/** Yields the numbers that it wants to know about, and goes on once they have been looked up. */
export type Search = Generator<number[], void, void>

export interface Seeker {
  /** How many numbers are still wanted. */
  wanted(): number
  isFree(this: void, number: number): boolean
  /** Takes the number if it can be had. */
  take(number: number): void
}

const DENSE = 16
const FAN_OUT = 32
const DOUBLINGS = 30

const range = (start: number, length: number, step = 1): number[] =>
  Array.from({ length }, (_, index) => start + index * step)

const doublingsAfter = (number: number): number[] => range(0, DOUBLINGS).map((power) => number + 2 ** power)

/**
 * Finds free collision numbers from `start` on, asking only for exact slugs, which the unique index answers.
 * Duplicates fill the numbers in order, so the end of the taken ones is found by doubling and then narrowing:
 * the 10,000th takes four rounds. `eager` asks for more in the first round, to save a second.
 */
export function* search(seeker: Seeker, start: number, eager: boolean): Search {
  let block = range(start, seeker.wanted() + (eager ? DENSE : 0))
  for (let ahead = eager; ;) {
    const last = block.at(-1) ?? start
    let probes = doublingsAfter(last)
    yield ahead ? [...block, ...probes] : block
    for (const number of block) {
      seeker.take(number)
      if (seeker.wanted() === 0) return
    }
    // The nearest numbers are always asked for one by one: among them may be a slug that is free to one row alone.
    ahead = !ahead
    if (ahead) {
      block = range(last + 1, seeker.wanted() + DENSE)
      continue
    }

    let [taken, free] = bracket(seeker, last, probes, probes.at(-1) ?? last)
    while (free - taken > 2 * FAN_OUT) {
      const step = Math.floor((free - taken) / FAN_OUT)
      probes = range(taken + step, FAN_OUT - 1, step)
      yield probes
      ;[taken, free] = bracket(seeker, taken, probes, free)
    }
    block = range(taken + 1, free - taken + seeker.wanted())
  }
}

/** Like `search`, but only tells the first number that it would take. */
export function* firstFree({ isFree }: Seeker, start: number): Generator<number[], number, void> {
  let found: number | undefined
  const take = (number: number) => void (isFree(number) && (found = number))
  yield* search({ isFree, take, wanted: () => (found === undefined ? 1 : 0) }, start, true)
  return found ?? start
}

/** The first free probe, and the last but one before it: one may be taken by chance, by a title that ends in a number. */
function bracket(seeker: Seeker, taken: number, probes: number[], limit: number): [taken: number, free: number] {
  const index = probes.findIndex((number) => seeker.isFree(number))
  const end = index === -1 ? probes.length : index
  return [probes[end - 2] ?? taken, probes[end] ?? limit]
}
