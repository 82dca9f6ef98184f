import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inject, onTestFinished } from 'vitest'
import { root } from '../../support/fixture.js'
import { shell } from './shell.js'

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** The exact versions that the checkout has, as dependencies of an app. */
export const asInCheckout = (...names) =>
  Object.fromEntries(names.map((name) => [name, manifestOf(join(root, 'node_modules', name)).version]))

export const OLDEST_PRISMA = manifestOf(root).peerDependencies['@prisma/client'].replace('^', '')

const MODELS = readFileSync(join(import.meta.dirname, '../apps/models.prisma'), 'utf8')

const DRIVERS = {
  sqlite: ['@prisma/adapter-libsql', 'PrismaLibSql', '{ url }'],
  postgresql: ['@prisma/adapter-pg', 'PrismaPg', '{ connectionString: url }'],
  mysql: ['@prisma/adapter-mariadb', 'PrismaMariaDb', "url.replace('mysql:', 'mariadb:')"],
}

/** Prisma and its driver adapters, all at `version` if one is given. */
export function prismaPackages(version = undefined, providers = ['sqlite']) {
  const names = ['prisma', '@prisma/client', ...providers.map((provider) => DRIVERS[provider][0])]
  return version ? Object.fromEntries(names.map((name) => [name, version])) : asInCheckout(...names)
}

/** The schema engine is not on the registry. With the checkout's, an older Prisma needs no download of its own. */
function schemaEngine() {
  const folder = join(root, 'node_modules/@prisma/engines')
  const file = readdirSync(folder).find((name) => name.startsWith('schema-engine'))
  return file && join(folder, file)
}

/** An app outside the checkout, with test/package/apps/<sources> as its src. It is removed when the test ends. */
export function createApp(sources, { type = 'module', from = 'tarball', dependencies = {}, compilerOptions = {} }) {
  const folder = mkdtempSync(join(tmpdir(), 'behaviors-app-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const ownPrisma = 'prisma' in dependencies && dependencies.prisma !== prismaPackages().prisma
  const variables: any = ownPrisma ? { PRISMA_SCHEMA_ENGINE_BINARY: schemaEngine() } : {}
  const run = (command) => shell(command, folder, variables)
  const write = (path, content) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content))
  }

  cpSync(join(import.meta.dirname, '../apps', sources), join(folder, 'src'), { recursive: true })
  write('package.json', { name: 'app', private: true, type, dependencies })
  write('tsconfig.json', {
    compilerOptions: {
      target: 'ES2022',
      module: 'NodeNext',
      types: ['node'],
      strict: true,
      skipLibCheck: true,
      experimentalDecorators: true,
      rootDir: 'src',
      outDir: 'dist',
      ...compilerOptions,
    },
    include: ['src'],
  })

  return {
    run,
    install(flags = '') {
      const source = from === 'git' ? `git+${pathToFileURL(inject('repository'))}` : inject('tarball')
      return run(`npm install --prefer-offline --no-audit --no-fund ${flags} "${source}"`)
    },
    /** Writes the schema, Prisma's configuration, and src/prisma.ts, which exports a client named `prisma`. */
    configure({ provider = 'sqlite', url = 'file:./app.db', generator = 'prisma-client', models = MODELS } = {}) {
      const modern = generator === 'prisma-client'
      const settings = `output = "../src/generated/prisma"\nmoduleFormat = "${type === 'module' ? 'esm' : 'cjs'}"`
      variables.DATABASE_URL = url
      rmSync(join(folder, 'prisma'), { recursive: true, force: true })
      write('prisma.config.ts', `export default { datasource: { url: process.env.DATABASE_URL } }`)
      write(
        'prisma/schema.prisma',
        `datasource db {\nprovider = "${provider}"\n}
generator client {\nprovider = "${generator}"\n${modern ? settings : ''}\n}
generator behaviors {\nprovider = "prisma-behaviors"\noutput = "../src/generated/behaviors"\n}
${models}`,
      )
      const [driver, Adapter, options] = DRIVERS[provider] ?? DRIVERS.sqlite
      write(
        'src/prisma.ts',
        `import { ${Adapter} } from '${driver}'
import { PrismaClient } from '${modern ? './generated/prisma/client.js' : '@prisma/client'}'
const url = process.env.DATABASE_URL!
export const prisma = new PrismaClient({ adapter: new ${Adapter}(${options}) })`,
      )
    },
    /** All that a user does between editing the schema and seeing the app run. Gives what the app printed. */
    async migrateAndStart() {
      await run('npx --no prisma migrate dev --name init && npx --no prisma generate && npx --no tsc')
      return run('node dist/main.js')
    },
  }
}
