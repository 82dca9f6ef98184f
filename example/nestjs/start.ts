// Generates the client, migrates the database and serves the catalogue.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const prismaCli = createRequire(import.meta.url).resolve('prisma/build/index.js')
const cwd = fileURLToPath(new URL('.', import.meta.url))
// tsx passes on its --tsconfig, whose relative path would be wrong there.
const { TSX_TSCONFIG_PATH, ...env } = process.env

for (const command of [['generate'], ['migrate', 'deploy']]) {
  execFileSync(process.execPath, [prismaCli, ...command], { cwd, env, stdio: 'inherit' })
}

// Only now, as it imports what was just generated.
await import('./src/main.js')
