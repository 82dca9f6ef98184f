import { expect, it } from 'vitest'
import { asInCheckout, createApp, prismaPackages } from './support/app.js'

const NEST = ['@nestjs/common', '@nestjs/core', '@nestjs/platform-express']
const BESIDE = ['@types/node', 'class-transformer', 'class-validator', 'reflect-metadata', 'rxjs', 'typescript']

it.for([
  [11, Object.fromEntries(NEST.map((name) => [name, '^11']))],
  [12, asInCheckout(...NEST)],
])('serves a CommonJS app on NestJS %i, compiled by tsc', async ([, nest]) => {
  const app = createApp('nest', {
    type: 'commonjs',
    dependencies: { ...prismaPackages(), ...asInCheckout(...BESIDE), ...nest },
    // As `nest new` sets them.
    compilerOptions: { declaration: true, emitDecoratorMetadata: true, isolatedModules: true, target: 'ES2023' },
  })
  await app.install()
  app.configure()

  expect(JSON.parse(await app.migrateAndStart())).toMatchObject({
    created: [201, { name: 'Laptop' }],
    french: [200, [{ name: 'Ordinateur' }]],
    invalid: [400, { message: ['Must be a valid translation map with required locales: en'] }],
    post: [201, { slug: 'privet-mir', version: 1 }],
    saved: [200, { title: 'First', version: 2 }],
    stale: [409, { code: 'VERSION_CONFLICT' }],
  })
})
