import fc from 'fast-check'
import { expect, it } from 'vitest'
import { eachDatabase } from '../support/databases.js'
import { Player } from './player.js'
import { ITEMS } from './rules.js'
import { opening, scenarios } from './scenarios.js'

const numRuns = Number(process.env.MODEL_RUNS ?? 10)
const seed = Number(process.env.MODEL_SEED ?? 1)
const all = Object.keys(ITEMS)

eachDatabase('model', (t) => {
  for (const [index, models] of [...all.map((model) => [model]), all].entries()) {
    it(`agrees with the in-memory model: ${models.join(', ')}`, { timeout: 300_000 + numRuns * 5000 }, async () => {
      const tally: any = {}
      const agrees = fc.asyncProperty(scenarios(models), async (steps) => {
        await t.empty()
        const player = new Player(t, models, tally)
        for (const step of [opening(models), ...steps]) await player.play(step)
      })
      await fc.assert(agrees, { numRuns, seed: seed * 10 + index, endOnFailure: process.env.MODEL_SHRINK === '0' })
      // Scenarios in which nearly every call fails would agree without showing anything.
      const { success, ...failures } = tally
      expect(success).toBeGreaterThan(Object.values<number>(failures).reduce((sum, count) => sum + count, 0))
      if (process.env.MODEL_RUNS) console.log(t.adapter, models.join(), tally)
    })
  }
})
