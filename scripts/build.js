// Compiles src to dist/esm and dist/cjs. The old dist stays in place until the new one is whole.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

mkdirSync(join(root, '.tmp'), { recursive: true })
const staging = mkdtempSync(join(root, '.tmp/build-'))
const built = join(staging, 'dist')

async function compile(format) {
  const args = [tsc, '--project', `tsconfig.${format}.json`, '--outDir', join(built, format)]
  const [status] = await once(spawn(process.execPath, args, { cwd: root, stdio: 'inherit' }), 'exit')
  return status === 0
}

if ((await Promise.all(['esm', 'cjs'].map(compile))).every(Boolean)) {
  writeFileSync(join(built, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n')
  chmodSync(join(built, 'esm/bin.js'), 0o755)
  rmSync(join(root, 'dist'), { recursive: true, force: true })
  renameSync(built, join(root, 'dist'))
} else {
  process.exitCode = 1
}
rmSync(staging, { recursive: true })
