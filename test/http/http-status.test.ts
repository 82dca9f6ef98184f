import {
  BehaviorsError,
  InvalidLocaleError,
  InvalidTranslationError,
  OptimisticLockError,
  VersionRequiredError,
} from 'prisma-behaviors'
import { httpStatus } from 'prisma-behaviors/http'
import { describe, expect, it } from 'vitest'

const conflict = new OptimisticLockError({ model: 'Post', where: { id: 1 }, expectedVersion: 1, actualVersion: 2 })

describe('httpStatus', () => {
  it.each([
    [conflict, 409],
    [new VersionRequiredError({ model: 'Post', field: 'version' }), 428],
    [new InvalidLocaleError('x!'), 400],
    [new InvalidLocaleError('fr', { allowed: ['en'] }), 400],
    [new InvalidTranslationError('not text', {}), 400],
    [new BehaviorsError('INVALID_ARGUMENT', 'no such direction'), 400],
    [new BehaviorsError('LIMIT_EXCEEDED', 'too deep'), 400],
    [new BehaviorsError('SLUG_UNAVAILABLE', 'taken'), 409],
    [new BehaviorsError('INVALID_CONFIGURATION', 'wrong'), 500],
    [Object.assign(new Error('of another library'), { code: 'NOT_FOUND', params: {} }), undefined],
    [null, undefined],
  ])('maps %s to %s', (error, status) => expect(httpStatus(error)).toBe(status))

  it.each([
    ['"1"', 412],
    [true, 412],
    ['*', 409],
    [null, 409],
  ])('maps a conflict under If-Match %j to %s', (ifMatch, status) =>
    expect(httpStatus(conflict, { ifMatch })).toBe(status),
  )

  it('leaves other errors as they are under If-Match', () => {
    expect(httpStatus(new BehaviorsError('SLUG_UNAVAILABLE', 'taken'), { ifMatch: true })).toBe(409)
  })
})
