import fc from 'fast-check'
import { expect, it } from 'vitest'
import { search } from '../../../../src/extensions/slugs/unique/search.js'

function run(isTaken, wanted, eager) {
  const asked = new Set()
  const found = []
  function isFree(number) {
    if (!asked.has(number)) throw new Error(`${number} was never looked up.`)
    return !isTaken(number) && !found.includes(number)
  }
  const take = (number) => isFree(number) && found.push(number)
  let rounds = 0
  for (const numbers of search({ wanted: () => wanted - found.length, isFree, take }, 0, eager)) {
    rounds++
    for (const number of numbers) asked.add(number)
  }
  return { found, rounds }
}

it('finds the numbers just after those that are taken, in logarithmically many rounds', () => {
  const property = fc.property(
    fc.nat(100_000_000),
    fc.integer({ min: 1, max: 50 }),
    fc.boolean(),
    (taken, wanted, eager) => {
      const { found, rounds } = run((number) => number < taken, wanted, eager)
      expect(found).toEqual(Array.from({ length: wanted }, (_, index) => taken + index))
      expect(rounds).toBeLessThanOrEqual(3 + Math.log2(taken + 1))
    },
  )
  fc.assert(property, { seed: 1, numRuns: 300 })
})

it('finds free numbers however the taken ones are scattered', () => {
  const property = fc.property(
    fc.nat(5000),
    fc.uniqueArray(fc.nat(5000)),
    fc.integer({ min: 1, max: 20 }),
    (end, flipped, wanted) => {
      const isTaken = (number) => number < end !== flipped.includes(number)
      const { found } = run(isTaken, wanted, true)
      expect(found.filter((number) => !isTaken(number))).toHaveLength(wanted)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 300 })
})
