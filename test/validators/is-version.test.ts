import { IsVersion } from 'prisma-behaviors/validators'
import { describe, expect, it } from 'vitest'
import { messagesOf } from './messages-of.js'

describe('@IsVersion', () => {
  it.each([0, 1, 2 ** 53 - 1, 0n, 2n ** 63n - 1n])('accepts %s', (value) => {
    expect(messagesOf(value, IsVersion())).toEqual([])
  })

  it.each([-1, 1.5, NaN, 2 ** 53, -1n, 2n ** 63n, '1', null, undefined, { increment: 1 }])('refuses %s', (value) => {
    expect(messagesOf(value, IsVersion())).toEqual(['name must be a version: a whole number, 0 or more'])
  })

  it('takes a custom message and `each`', () => {
    expect(messagesOf([1, -1], IsVersion({ each: true, message: 'no' }))).toEqual(['no'])
  })
})
