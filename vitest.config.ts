import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path: string) => fileURLToPath(new URL(`./src/${path}`, import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^prisma-behaviors$/, replacement: source('index.ts') },
      { find: /^prisma-behaviors\/(\w+)$/, replacement: source('$1/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    // test/package installs from the registry, so it has a script of its own.
    exclude: ['**/node_modules/**', '**/.tmp/**', 'test/package/**'],
    // The default leaves one core idle, and these tests mostly wait for a database.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
})
