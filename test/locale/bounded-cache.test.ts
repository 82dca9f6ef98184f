import { expect, it } from 'vitest'
import { LIMITS } from '../../src/limits.js'
import { cachedByLocale } from '../../src/locale/bounded-cache.js'

it('remembers as many tags as the limit, and no more when each request brings a new one', () => {
  let computed = 0
  const cached = cachedByLocale((tag) => (computed++, tag.toUpperCase()))
  const ask = (count) => {
    computed = 0
    for (let number = count; number > 0; number--) expect(cached(`en-x-${number}`)).toBe(`EN-X-${number}`)
    return computed
  }
  expect([ask(LIMITS.cachedLocales), ask(LIMITS.cachedLocales)]).toEqual([LIMITS.cachedLocales, 0])
  ask(10 * LIMITS.cachedLocales)
  expect(ask(10 * LIMITS.cachedLocales)).toBeGreaterThanOrEqual(9 * LIMITS.cachedLocales)
})
