import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/fixture.js'

const FENCED = /^( *)```(\w*).*\n([^]*?)^\1```$/gm

export function readPage(path) {
  const text = readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n')
  const blocks = [...text.matchAll(FENCED)].map(({ 2: language, 3: code, index }) => ({
    language,
    code,
    /** Of the opening fence. */
    line: text.slice(0, index).split('\n').length,
  }))
  return { path, blocks, prose: text.replace(FENCED, '') }
}

const inDocs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'example/nestjs/README.md',
  ...inDocs.map((name) => `docs/${name}`),
]
  .filter((path) => existsSync(join(root, path)))
  .map(readPage)

/** A schema's models, enums and views, by name. */
export const declarationsIn = (schema): Record<string, string> =>
  Object.fromEntries(
    [...schema.matchAll(/^ *(?:model|enum|view) (\w+) \{[^]*?^ *\}/gm)].map(([text, name]) => [name, text]),
  )
