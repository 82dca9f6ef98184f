import { beforeAll, describe, expect, it } from 'vitest'
import { check } from '../stress/check.js'
import { assertLoopback } from '../stress/loopback.js'
import { operation } from '../stress/operations.js'
import { servers, stress } from '../stress/run.js'
import { selectedAdapters } from './support/adapters.js'

describe('assertLoopback', () => {
  it.each(['postgresql://127.0.0.1/a', 'mysql://me:secret@localhost:3306/a', 'postgresql://[::1]/a'])(
    'takes %s',
    (url) => expect(() => assertLoopback(url)).not.toThrow(),
  )

  it.each([
    'postgresql://db.invalid/a',
    'mysql://127.0.0.1.invalid/a',
    'mysql://localhost@db.invalid/a',
    'postgresql://127.0.0.1/a?host=db.invalid',
    'postgresql:///a',
  ])('refuses %s', (url) => expect(() => assertLoopback(url)).toThrow('The stress run takes'))
})

for (const adapter of selectedAdapters().filter((name) => name in servers)) {
  describe(`a small stress run on ${adapter}`, () => {
    const seed = 1
    let report
    beforeAll(async () => {
      report = await stress({ adapter, mode: 'default', seed, operations: 200, processes: 2, seconds: 240 })
    })

    it('finds nothing wrong, though workers die and connections end', () => {
      expect(report.violations).toEqual([])
      expect(report.outcomes).toHaveLength(200)
      expect(report.kills).toBeGreaterThan(0)
      expect(report.cuts).toBeGreaterThan(0)
    })

    const acknowledged = (kind) =>
      report.outcomes.findIndex(({ status }, id) => status === 'acknowledged' && operation(seed, id).kind === kind)

    it.each<[string, (damaged) => unknown]>([
      ['Acknowledged and lost', ({ rows }) => (rows.mark = rows.mark.filter(({ id }) => id !== acknowledged('child')))],
      ['Half-written', ({ rows }) => rows.chapter.pop()],
      ['Refused', ({ outcomes }) => (outcomes[acknowledged('post')] = { status: 'refused' })],
      ['Written twice', ({ rows }) => (rows.board[0].log += rows.board[0].log)],
      ['Duplicate slug', ({ rows }) => rows.boardSlug.push({ boardId: 1, slug: rows.board[0].slug })],
      ['Wrong slug', ({ rows }) => (rows.post[0].slug = '')],
      ['Slug lost', ({ rows }) => (rows.boardSlug = [])],
      ['Wrong version', ({ rows }) => rows.board[0].version++],
      ['Stale write let through', ({ outcomes }) => outcomes[acknowledged('guardedTree')].expected--],
    ])('would report: %s', (violation, damage) => {
      const { outcomes, rows } = report
      const damaged = structuredClone({ outcomes, rows })
      damage(damaged)
      expect(check(seed, damaged.outcomes, damaged.rows).join('\n')).toContain(violation)
    })
  })
}
