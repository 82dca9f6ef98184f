import { afterAll, beforeAll, beforeEach, describe } from 'vitest'
import { adapters, selectedAdapters } from './adapters.js'
import { openDatabase } from './open-database.js'

/**
 * Runs a suite once for each adapter, on a database that is emptied before each test.
 *
 * The suite gets `adapter` and `provider` at once. Inside tests and hooks it also has all that `openDatabase`
 * returns, and `db`: the client with all three extensions and their defaults.
 */
export function eachDatabase(
  fixture,
  suite,
  { relationMode = 'foreignKeys', only = undefined, keepRows = false } = {},
) {
  const selected = selectedAdapters().filter((adapter) => !only || only.includes(adapter))
  if (selected.length === 0) describe.skip(`on ${only.join(', ')}`, () => suite({}))
  for (const adapter of selected) {
    describe(`on ${adapter}${relationMode === 'prisma' ? ', relationMode = "prisma"' : ''}`, () => {
      const t: any = { adapter, provider: adapters[adapter].provider }
      beforeAll(async () => {
        Object.assign(t, await openDatabase(fixture, adapter, { relationMode }))
        t.db = t.prisma.$extends(t.behaviors)
      })
      if (!keepRows) beforeEach(() => t.empty())
      afterAll(() => t.close?.())
      suite(t)
    })
  }
}
