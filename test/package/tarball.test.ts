import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, it } from 'vitest'
import { root } from '../support/fixture.js'
import { shell } from './support/shell.js'

it('satisfies publint', async () => {
  expect(await shell(`npx --no publint run "${inject('tarball')}" --strict`, root)).toContain('All good')
})

it('has types for every kind of module resolution', async () => {
  expect(await shell(`npx --no attw "${inject('tarball')}" --no-definitely-typed`, root)).toContain('No problems found')
})

it('holds the build, the manual and the licence, and nothing else', () => {
  expect(readdirSync(inject('unpacked')).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'docs', 'package.json'])
})

it('ties no lockfile to a registry', async () => {
  const lockfiles = (await shell('git ls-files "*package-lock.json"', inject('repository'))).trim().split('\n')
  expect(lockfiles).toContain('package-lock.json')
  expect(lockfiles.filter((file) => /"resolved": "http/.test(readFileSync(join(root, file), 'utf8')))).toEqual([])
})
