import { spawnSync } from 'node:child_process'
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { root } from '../../support/fixture.js'

export const bin = join(root, 'src/bin.ts')

/** A throwaway project in which `prisma` and `prisma-behaviors` are commands. */
export function project(files: Record<string, string | Buffer>) {
  mkdirSync(join(root, 'test/.tmp'), { recursive: true })
  const cwd = mkdtempSync(join(root, 'test/.tmp/project-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const commands = {
    'bin/prisma-behaviors': `#!/bin/sh\nexec node --import tsx "${bin}" "$@"\n`,
    'bin/prisma-behaviors.cmd': `@node --import tsx "${bin}" %*\r\n`,
  }
  for (const [name, content] of Object.entries({ ...commands, ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), content)
  }
  chmodSync(join(cwd, 'bin/prisma-behaviors'), 0o755)
  const PATH = [join(cwd, 'bin'), join(root, 'node_modules/.bin'), process.env.PATH].join(delimiter)
  const env = { ...process.env, PATH, CHECKPOINT_DISABLE: '1', NO_COLOR: '1' }
  return {
    cwd,
    read: (name: string, encoding: BufferEncoding = 'utf8') => readFileSync(join(cwd, name), encoding),
    run: (command: string) => spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' }),
  }
}
