import { expect, it } from 'vitest'
import { asInCheckout, createApp, prismaPackages } from './support/app.js'

it("loads without the optional peers and the generator's dependencies", async () => {
  const app = createApp('entry-points', { dependencies: asInCheckout('@prisma/client') })
  await app.install()
  await app.run('node -e "fs.rmSync(\'node_modules/@prisma/generator-helper\', { recursive: true })"')
  for (const absent of ['@nestjs/common', 'class-validator', 'rxjs', '@prisma/generator-helper']) {
    await expect(app.run(`node -e "require('${absent}')"`)).rejects.toThrow('Cannot find module')
  }

  for (const entry of ['prisma-behaviors', 'prisma-behaviors/runtime', 'prisma-behaviors/http']) {
    const { required, imported } = JSON.parse(await app.run(`node src/exports.js ${entry}`))
    expect(required).not.toEqual([])
    expect(imported).toEqual(required)
  }
})

it('shares the locale and the error classes between its ESM and CommonJS builds', async () => {
  const dependencies = { ...prismaPackages(), ...asInCheckout('@types/node', 'typescript') }
  const app = createApp('both-builds', { dependencies })
  await app.install()
  app.configure()
  expect(await app.migrateAndStart()).toBe('shared\n')
})
