import { expect, it } from 'vitest'
import { asInCheckout, createApp, OLDEST_PRISMA, prismaPackages } from './support/app.js'

const oldestMinor = Number(OLDEST_PRISMA.split('.')[1])

it.for([0, oldestMinor - 1])('refuses Prisma 7.%i at install, and at start-up if forced', async (minor) => {
  const app = createApp('start-up', { dependencies: { ...prismaPackages(`~7.${minor}.0`), ...asInCheckout('tsx') } })
  await expect(app.install()).rejects.toThrow(`peer @prisma/client@"^${OLDEST_PRISMA}"`)

  await app.install('--legacy-peer-deps')
  app.configure()
  await app.run('npx --no prisma generate')
  await expect(app.run('npx --no tsx src/main.ts')).rejects.toThrow(
    new RegExp(`this Prisma Client \\(7\\.${minor}\\.\\d+\\)\\. It needs Prisma 7, from 7\\.${oldestMinor}:`),
  )
})

it('refuses other databases in `prisma generate`', async () => {
  const app = createApp('start-up', { dependencies: prismaPackages() })
  await app.install()
  const models = 'model Post {\nid Int @id\n/// @version\nversion Int @default(1)\n}'
  app.configure({ provider: 'sqlserver', url: 'sqlserver://127.0.0.1', models })
  await expect(app.run('npx --no prisma generate')).rejects.toThrow(
    'prisma-behaviors works with the providers postgresql, mysql, sqlite, but this schema\'s provider is "sqlserver".',
  )
})
