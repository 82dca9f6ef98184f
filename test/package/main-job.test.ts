import { expect, it, onTestFinished } from 'vitest'
import { adapters, selectedAdapters } from '../support/adapters.js'
import { asInCheckout, createApp, OLDEST_PRISMA, prismaPackages } from './support/app.js'

const everyDatabase = selectedAdapters().filter((name) => name !== 'better-sqlite3')

it.for<[string, any]>([
  ['from the tarball, as ESM, on every database', { databases: everyDatabase }],
  [
    'as CommonJS with prisma-client-js, on TypeScript 5.4 and node10 resolution',
    {
      type: 'commonjs',
      generator: 'prisma-client-js',
      typescript: '~5.4',
      compilerOptions: { module: 'CommonJS', moduleResolution: 'Node10', esModuleInterop: true },
    },
  ],
  [
    'from a git URL, as ESM with prisma-client-js, on the newest TypeScript',
    { from: 'git', generator: 'prisma-client-js', typescript: 'latest' },
  ],
  [
    `as CommonJS on Prisma ${OLDEST_PRISMA} and the newest TypeScript, on every database`,
    { type: 'commonjs', prisma: OLDEST_PRISMA, typescript: 'latest', databases: everyDatabase },
  ],
])('does the main job %s', async ([, { databases = ['libsql'], generator, prisma, typescript, ...options }]) => {
  const providers = databases.map((name) => adapters[name].provider)
  const dependencies = {
    ...prismaPackages(prisma, providers),
    ...asInCheckout('@types/node', 'class-validator', 'typescript'),
    ...(typescript && { typescript }),
  }
  const app = createApp('main-job', { ...options, dependencies })
  await app.install()

  for (const { provider, createDatabase } of databases.map((name) => adapters[name])) {
    const { url, drop } = await createDatabase()
    onTestFinished(drop)
    app.configure({ provider, url, generator })
    expect(await app.migrateAndStart(), provider).toBe('slugs\ntranslations\nlocking\nvalidation\n')
  }
})
