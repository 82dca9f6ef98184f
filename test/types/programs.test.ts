import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createProject } from './project.js'

const shop = readFileSync(new URL('shop.prisma', import.meta.url), 'utf8')
const PROGRAMS = ['db.ts', 'reads.ts', 'writes.ts', 'methods.ts', 'composition.ts']
const GENERATED = ['generated/behaviors/index.ts', 'generated/behaviors/types.ts']

describe('with prisma-client, as ESM', () => {
  let project, compiled
  beforeAll(async () => {
    project = await createProject(shop)
    project.addPrograms()
    project.checkGenerated()
    project.write(
      'wrong.ts',
      `import { typeOf } from './assert.js'
      typeOf({ a: [{ b: JSON.parse('1') }] }).is<{ a: { b: number }[] }>()
      typeOf({ a: 'x' }).is<{ a: string | null }>()
      typeOf({ a: 1, b: 1 }).is<{ a: number }>()`,
    )
    compiled = project.compile([...PROGRAMS, 'wrong.ts'])
  })
  afterAll(() => project?.remove())

  it.each([...GENERATED, ...PROGRAMS])('compiles %s', (file) => {
    expect(compiled.errors(file)).toEqual([])
  })

  it('fails an assertion on a type that is any, narrower or wider', () => {
    expect(compiled.errors('wrong.ts')).toHaveLength(3)
  })

  it('gives exported clients a short, portable declaration', () => {
    const declaration = compiled.declaration('db.ts')
    expect(declaration).not.toMatch(/\bany\b|node_modules/)
    expect(declaration.length).toBeLessThan(10_000)
  })

  it('keeps every type for an app that sees only that declaration', () => {
    project.write('built/db.d.ts', compiled.declaration('db.ts').replaceAll('./generated', '../generated'))
    project.write('built/assert.ts', project.read('assert.ts'))
    project.write('built/reads.ts', project.read('reads.ts').replaceAll('./generated', '../generated'))
    expect(project.compile(['built/reads.ts']).errors('built/reads.ts')).toEqual([])
  })

  it('documents each method that it adds', () => {
    const checker = compiled.program.getTypeChecker()
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(compiled.source('db.ts')))
    const db = checker.getTypeOfSymbol(exported.find(({ name }) => name === 'db'))
    const prismas = ['aggregate', 'groupBy', 'fields']
    const methods = [
      ...checker.getTypeOfSymbol(db.getProperty('product')).getProperties(),
      db.getProperty('$locale'),
      db.getProperty('$allLocales'),
    ].filter(({ name }) => !prismas.includes(name))
    expect(methods.length).toBeGreaterThan(40)
    expect(
      methods.filter((method) => method.getDocumentationComment(checker).length === 0).map(({ name }) => name),
    ).toEqual([])
  })

  it('imports nothing at run time but the package', () => {
    const compilerOptions = { module: ts.ModuleKind.ESNext, verbatimModuleSyntax: true }
    const { outputText } = ts.transpileModule(project.read('generated/behaviors/index.ts'), { compilerOptions })
    const imports = ts.preProcessFile(outputText).importedFiles.map(({ fileName }) => fileName)
    expect(imports).toEqual(['prisma-behaviors/runtime'])
  })

  it('compiles with bundler resolution and only `strict`', () => {
    const lax = { exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false }
    const bundled = project.compile(PROGRAMS, { ...lax, module: 'ESNext', moduleResolution: 'Bundler' })
    expect(PROGRAMS.flatMap(bundled.errors)).toEqual([])
  })
})

describe('with prisma-client-js', () => {
  const commonJs = { verbatimModuleSyntax: false }

  it.each([
    [
      'a custom output, as CommonJS under node10',
      'commonjs',
      'output = "./generated/client"',
      { ...commonJs, module: 'CommonJS', moduleResolution: 'Node10' },
    ],
    ['the default output, as ESM', 'module', '', {}],
  ])('compiles with %s', async (_name, type, output, options) => {
    const project = await createProject(shop, { type, client: `provider = "prisma-client-js"\n${output}` })
    try {
      project.addPrograms()
      project.checkGenerated()
      if (!output) project.write('generated/client/client.ts', "export * from '@prisma/client'")
      const compiled = project.compile(PROGRAMS, options)
      expect([...GENERATED, ...PROGRAMS].flatMap(compiled.errors)).toEqual([])
    } finally {
      project.remove()
    }
  })
})
