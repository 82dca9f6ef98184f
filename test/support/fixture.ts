import { execFile } from 'node:child_process'
import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

export const root = fileURLToPath(new URL('../..', import.meta.url))

const prismaCli = join(root, 'node_modules/prisma/build/index.js')

/** Fixtures are written for PostgreSQL; the other databases lack some of its native types, and schemas. */
function forProvider(models, provider) {
  if (provider !== 'postgresql') models = models.replace(/@@schema\(.*\)/g, '')
  if (provider === 'sqlite') return models.replace(/@db\.\w+(\([^)]*\))?/g, '')
  return provider === 'mysql' ? models.replaceAll('@db.Uuid', '@db.Char(36)') : models
}

function generatorFingerprint() {
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
  const sources = files
    .filter((file) => /^(generator|schema)\W.*\.ts$/.test(file))
    .map((file) => join(root, 'src', file))
  return [...sources.sort(), join(root, 'node_modules/prisma/package.json')].map((file) => readFileSync(file)).join()
}

/**
 * Runs the real `prisma generate` on test/fixtures/<name>.prisma, and returns the folder that holds
 * `client/`, `behaviors/` and `tables.sql`. The folder is reused until the schema or the generator changes.
 */
export async function buildFixture(name, provider, relationMode = 'foreignKeys') {
  const models = forProvider(readFileSync(join(root, 'test/fixtures', `${name}.prisma`), 'utf8'), provider)
  const schemas = [...new Set(models.match(/(?<=@@schema\()".*"/g))]
  const schema = `
datasource db {
  provider     = "${provider}"
  relationMode = "${relationMode}"${schemas.length > 0 ? `\n  schemas = [${schemas}]` : ''}
}
generator client {
  provider = "prisma-client"
  output   = "./client"
}
generator behaviors {
  provider = "node --import tsx ../../../src/bin.ts"
  output   = "./behaviors"
}
${models}`
  const hash = createHash('sha1').update(schema).update(generatorFingerprint()).digest('hex').slice(0, 10)
  const folder = join(root, 'test/.tmp', `${name}-${provider}-${hash}`)
  if (existsSync(folder)) return folder

  // Test files run side by side, so each builds apart and the first to finish wins.
  const cwd = `${folder}-${randomUUID()}`
  mkdirSync(cwd, { recursive: true })
  const url = provider === 'sqlite' ? 'file:unused.db' : `${provider}://127.0.0.1/unused`
  writeFileSync(join(cwd, 'schema.prisma'), schema)
  writeFileSync(
    join(cwd, 'prisma.config.ts'),
    `export default { schema: 'schema.prisma', datasource: { url: '${url}' } }`,
  )
  const env = { ...process.env, CHECKPOINT_DISABLE: '1' }
  const prisma = (...args) => promisify(execFile)(process.execPath, [prismaCli, ...args], { cwd, env })
  await Promise.all([
    prisma('generate'),
    prisma('migrate', 'diff', '--from-empty', '--to-schema', 'schema.prisma', '--script', '--output', 'tables.sql'),
  ])
  try {
    renameSync(cwd, folder)
  } catch (error) {
    if (!existsSync(folder)) throw error
    rmSync(cwd, { recursive: true })
  }
  return folder
}
