import { Readable } from 'node:stream'
import { describe, expect, it } from 'vitest'
import { WHOLE_MAPS } from '../../src/locale/context.js'
import { swapWholeMaps } from '../../src/nestjs/swap-whole-maps.js'

const maps = { name: { fr: 'Portable' } }

describe('swapWholeMaps', () => {
  it('changes a copy, wherever the row occurs, and leaves no marker on it', () => {
    const row = Object.freeze({ name: null, [WHOLE_MAPS]: maps })
    expect(swapWholeMaps({ first: row, all: [row] }, new WeakMap())).toStrictEqual({ first: maps, all: [maps] })
  })

  it('returns what holds no row as it is, cycles included', () => {
    const response: any = { list: [NaN, new Date(), Buffer.from('a'), Readable.from([])] }
    response.self = response
    expect(swapWholeMaps(response, new WeakMap())).toBe(response)
  })

  it('keeps a key called __proto__ as data', () => {
    const row = { name: 'Portable' }
    const swapped = swapWholeMaps({ ['__proto__']: row }, new WeakMap([[row, maps]]))
    expect(JSON.stringify(swapped)).toBe('{"__proto__":{"name":{"fr":"Portable"}}}')
  })
})
