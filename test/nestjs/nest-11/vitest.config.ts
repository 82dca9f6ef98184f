// Runs the NestJS tests on NestJS 11:
//   npm ci --prefix test/nestjs/nest-11 && npx vitest run --config test/nestjs/nest-11/vitest.config.ts
import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vitest/config'
import base from '../../../vitest.config.js'

const manifest = fileURLToPath(new URL('package.json', import.meta.url))
const SHARED_WITH_NEST = /^(@nestjs\/|(rxjs|graphql|reflect-metadata|class-validator|class-transformer)$)/

const nest11: Plugin = {
  name: 'nest-11',
  enforce: 'pre',
  resolveId(id) {
    return SHARED_WITH_NEST.test(id) ? this.resolve(id, manifest) : null
  },
}

export default defineConfig({
  root: fileURLToPath(new URL('../../..', import.meta.url)),
  resolve: base.resolve,
  plugins: [nest11],
  test: { ...base.test, include: ['test/nestjs/*.test.ts'], env: { NEST_MAJOR: '11' } },
})
