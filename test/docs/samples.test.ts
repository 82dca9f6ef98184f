import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { root } from '../support/fixture.js'
import { createProject } from '../types/project.js'
import { declarationsIn, pages } from './pages.js'

const read = (path) => readFileSync(join(import.meta.dirname, path), 'utf8')

/** An ordinary strict app, with the source standing in for the installed package. */
const OPTIONS = {
  declaration: false,
  erasableSyntaxOnly: false,
  exactOptionalPropertyTypes: false,
  noPropertyAccessFromIndexSignature: false,
  noUncheckedIndexedAccess: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  verbatimModuleSyntax: false,
  experimentalDecorators: true,
  moduleDetection: 'force',
  paths: {
    'prisma-behaviors': [join(root, 'src/index.ts')],
    'prisma-behaviors/*': [join(root, 'src/*/index.ts')],
  },
}

/** Has a mistake in each line, so an ambient name that has become `any` cannot let every sample pass. */
const WRONG = "db.product.whereLocale('id', 'fr')\nprisma.post.findBySlug('hello')"

const samplesBySchema = new Map([['schemas/default.prisma', []]])
for (const { path, blocks } of pages) {
  const own = `schemas/${basename(path, '.md')}.prisma`
  const schema = existsSync(join(import.meta.dirname, own)) ? own : 'schemas/default.prisma'
  const samples = blocks
    .filter(({ language }) => language === 'ts' || language === 'typescript')
    .map(({ code, line }) => ({
      name: `${path}:${line}`,
      file: `${path.replaceAll('/', '-')}-${line}.ts`,
      // Padded, so that an error has the page's line number.
      code: '\n'.repeat(line) + code.replace(/'(\.\.\/)+generated\//g, "'./generated/"),
    }))
  samplesBySchema.set(schema, [...(samplesBySchema.get(schema) ?? []), ...samples])
}

describe.for([...samplesBySchema])('samples on %s', ([schema, samples]) => {
  let project, compiled

  beforeAll(async () => {
    const models = { ...declarationsIn(read('schemas/default.prisma')), ...declarationsIn(read(schema)) }
    const client = 'provider = "prisma-client"\noutput = "./generated/prisma"'
    project = await createProject(Object.values(models).join('\n'), { client })
    const files = {
      'ambient.d.ts': read('ambient.d.ts'),
      'db.ts': read('db.ts'),
      'wrong.ts': WRONG,
      ...Object.fromEntries(samples.map(({ file, code }) => [file, code])),
    }
    for (const [file, code] of Object.entries(files)) project.write(file, code)
    compiled = project.compile(Object.keys(files), OPTIONS)
  })
  afterAll(() => project?.remove())

  it('would notice a mistake', () => expect(compiled.errors('wrong.ts')).toHaveLength(2))

  for (const { name, file } of samples) it(`${name} type-checks`, () => expect(compiled.errors(file).join('')).toBe(''))
})
