import fc from 'fast-check'
import { etag, httpStatus, versionFromIfMatch } from 'prisma-behaviors/http'
import { describe, expect, it } from 'vitest'
import { LIMITS } from '../../src/limits.js'

function refusal(header, options?) {
  try {
    return versionFromIfMatch(header, options)
  } catch (error) {
    return [error.code, httpStatus(error)]
  }
}

describe('etag', () => {
  it('quotes the version, with the locale if there is one', () => {
    expect([etag(0), etag(2n ** 60n), etag(3, 'pt_br')]).toEqual(['"0"', '"1152921504606846976"', '"3-pt-BR"'])
  })

  it.each([undefined, NaN, 1.5, '1\r\nSet-Cookie: a'])('refuses %j', (version: any) => {
    expect(() => etag(version)).toThrow(/not a version/)
  })

  it('refuses a locale that is no tag', () => expect(() => etag(1, 'en"')).toThrow(/not a locale tag/))
})

describe('versionFromIfMatch', () => {
  it.each([
    ['"3"', 3],
    ['"0"', 0],
    [' "3" ', 3],
    ['"3-pt-BR"', 3],
    ['"3-gzip"', 3],
    ['"3-en", "3-fr"', 3],
    ['"a,b", W/"2",, "3",', 3],
    [['"other"', '"3"'], 3],
    ['*', undefined],
    [undefined, undefined],
    [null, undefined],
  ])('%j gives %s', (header, version) => expect(versionFromIfMatch(header)).toBe(version))

  it.each(['', ' ', ',', '3', '"3', '"3" "4"', '"3"x', '"3", junk', '*, "3"', 'w/"3"', '"3", "4"', 3])(
    'refuses %j as a bad request',
    (header) => expect(refusal(header)).toEqual(['INVALID_VERSION', 400]),
  )

  it.each(['""', '"abc"', 'W/"3"', '"03"', '"3.0"', '"1e3"', '"*"', '"3-4"', '"9007199254740993"'])(
    'fails the precondition for %s',
    (header) => expect(refusal(header)).toEqual(['VERSION_CONFLICT', 412]),
  )

  it('takes a weak tag when told to', () => expect(versionFromIfMatch('W/"3"', { weak: true })).toBe(3))

  it('gives back every 64-bit version exactly, and no larger one', () => {
    const versions = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)
    fc.assert(fc.property(versions, (version) => versionFromIfMatch(etag(version), { bigint: true }) === version))
    expect(refusal(etag(2n ** 63n), { bigint: true })).toEqual(['VERSION_CONFLICT', 412])
  })

  it('reads a header up to the limit and refuses a longer one', () => {
    expect(versionFromIfMatch('"3"'.padStart(LIMITS.headerLength))).toBe(3)
    expect(refusal('"3"'.padStart(LIMITS.headerLength + 1))).toEqual(['LIMIT_EXCEEDED', 400])
  })

  it('never reads a header other than * as no condition', () => {
    const headers = fc.string({ unit: fc.constantFrom('"', 'W/', '1', '0', '-', ',', ' ', '*', 'x') })
    fc.assert(
      fc.property(headers, (header) => header.trim() === '*' || refusal(header) !== undefined),
      { numRuns: 3000 },
    )
  })
})
