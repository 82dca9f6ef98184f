import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, inject, it, onTestFinished } from 'vitest'
import { shell } from './support/shell.js'

it('runs the example with one command, twice', async () => {
  const clone = mkdtempSync(join(tmpdir(), 'behaviors-clone-'))
  onTestFinished(() => rmSync(clone, { recursive: true }))
  await shell(`git clone "${inject('repository')}" .`, clone)

  for (const output of [await shell('npm start', clone), await shell('npm start', clone)]) {
    expect(output).toContain("{ en: 'hello-world', ru: 'privet-mir', zh: 'ni-hao-shi-jie' }")
    expect(output).toContain("{ en: 'hello-world-1', ru: 'privet-mir-1', zh: 'ni-hao-shi-jie-1' }")
    expect(output).toContain('ru: Привет, мир! (Первая статья)')
    expect(output).toContain('zh: 你好世界 (A first article)')
    expect(output).toMatch(/first: saved as version 2\n\s+second: refused/)
    expect(output).toContain('title: Must be a valid translation map with required locales: en')
  }

  const drift = 'npx --no prisma migrate diff --from-migrations prisma/migrations --to-schema prisma/schema.prisma'
  expect(await shell(drift, clone)).toContain('No difference')
  expect(await shell('git status --porcelain', clone)).toBe('')
})
