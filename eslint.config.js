import { basename } from 'node:path'
import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'

/** The folders of `src` that each may import from, beside `errors` and `schema`. See docs/architecture.md. */
const LAYERS = {
  errors: [],
  schema: [],
  locale: [],
  sql: ['locale'],
  prisma: ['sql', 'locale'],
  'extensions/locking': ['prisma', 'sql', 'locale'],
  'extensions/slugs': ['prisma', 'sql', 'locale'],
  'extensions/translations': ['prisma', 'sql', 'locale'],
  messages: ['prisma', 'locale'],
  validators: ['messages', 'locale'],
  http: ['messages', 'locale'],
  types: ['extensions'],
  runtime: ['extensions', 'prisma', 'types'],
  nestjs: ['extensions', 'http', 'validators', 'messages', 'locale'],
  generator: ['locale'],
  scaffold: ['generator'],
}

const importRules = Object.entries(LAYERS).map(([folder, below]) => {
  const open = [folder, ...below, 'errors', 'schema']
  const closed = Object.keys(LAYERS).filter((other) => !open.some((each) => other.startsWith(each)))
  const names = closed.flatMap((other) => [other, basename(other)])
  const pattern = { regex: `^(\\.\\./)+(${names.join('|')})/`, message: 'Imports point one way.' }
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] } }
})

export default defineConfig(
  { ignores: ['**/dist/', '**/generated/', '**/.tmp/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] },
  },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  importRules,
  // Tests need no annotations, and load clients that are generated while they run.
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
)
