import { expect, inject, it } from 'vitest'
import { describeApi } from './support/describe-api.js'

it('has the public API on record. If the change is meant, run `npm run update-api`', async () => {
  await expect(describeApi(inject('unpacked'), 'import')).toMatchFileSnapshot('public-api.txt')
})

it('declares the same API in both builds', () => {
  expect(describeApi(inject('unpacked'), 'require')).toBe(describeApi(inject('unpacked'), 'import'))
})
