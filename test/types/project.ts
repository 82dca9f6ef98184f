import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import ts from 'typescript'

const root = fileURLToPath(new URL('../..', import.meta.url))

export const STRICTEST = {
  target: 'ES2022',
  lib: ['ES2023'],
  module: 'NodeNext',
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  declaration: true,
  verbatimModuleSyntax: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  erasableSyntaxOnly: true,
}

let declarations: Map<string, string> | undefined

/** The package as an app's compiler meets it: declaration files, under node_modules. */
function packageFiles() {
  if (declarations) return declarations
  const files = new Map<string, string>()
  const options = { declaration: true, emitDeclarationOnly: true, noCheck: true, strict: true, types: [] }
  const program = ts.createProgram([join(root, 'src/runtime/index.ts')], { ...options, module: ts.ModuleKind.NodeNext })
  program.emit(undefined, (path, text) => files.set(relative(join(root, 'src'), path), text))
  return (declarations = files)
}

/** An app in a throwaway folder, on which the real `prisma generate` has run. */
export async function createProject(
  models,
  {
    provider = 'postgresql',
    client = 'provider = "prisma-client"\noutput = "./generated/client"',
    type = 'module',
  } = {},
) {
  mkdirSync(join(root, 'test/.tmp'), { recursive: true })
  const folder = mkdtempSync(join(root, 'test/.tmp/types-'))
  const remove = () => rmSync(folder, { recursive: true, force: true })
  const read = (path) => readFileSync(join(folder, path), 'utf8')
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  write('package.json', JSON.stringify({ type }))
  write(
    'schema.prisma',
    `datasource db {\nprovider = "${provider}"\n}
generator client {\n${client}\n}
generator behaviors {\nprovider = "node --import tsx ../../../src/bin.ts"\noutput = "./generated/behaviors"\n}
${models}`,
  )
  // Without an output, the client is written beside the nearest @prisma/client, which must not be the shared one.
  if (!client.includes('output')) {
    const filter = (path) => !/query_compiler|\.map$/.test(path) || (path.includes(provider) && !path.endsWith('.map'))
    const name = 'node_modules/@prisma/client'
    cpSync(join(root, name), join(folder, name), { recursive: true, filter })
    symlinkSync(join(root, 'node_modules/prisma'), join(folder, 'node_modules/prisma'), 'junction')
  }
  const generated = promisify(execFile)(
    process.execPath,
    [join(root, 'node_modules/prisma/build/index.js'), 'generate', '--schema', 'schema.prisma'],
    { cwd: folder, env: { ...process.env, CHECKPOINT_DISABLE: '1' } },
  )
  const exports = { './runtime': { types: './runtime/index.d.ts' } }
  write('node_modules/prisma-behaviors/package.json', JSON.stringify({ name: 'prisma-behaviors', type, exports }))
  for (const [path, text] of packageFiles()) write(join('node_modules/prisma-behaviors', path), text)
  await generated.catch((error) => {
    remove()
    throw error
  })

  return {
    folder,
    read,
    write,
    remove,
    /** Copies in test/types/programs, whose files import `./generated/`. */
    addPrograms: () => cpSync(join(root, 'test/types/programs'), folder, { recursive: true }),
    /** Takes the `@ts-nocheck` off the generated module, so that a mistake in it cannot pass as `any`. */
    checkGenerated() {
      for (const file of ['index.ts', 'types.ts'].map((name) => `generated/behaviors/${name}`)) {
        write(file, read(file).replace('// @ts-nocheck', ''))
      }
    },
    compile: (files, options = {}) => compile(folder, files, { ...STRICTEST, ...options }),
  }
}

function compile(folder, files, json) {
  const { options, errors } = ts.convertCompilerOptionsFromJson(json, folder)
  if (errors.length > 0) throw new Error(ts.flattenDiagnosticMessageText(errors[0].messageText, '\n'))
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    options,
  )
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => folder, getNewLine: () => '\n' }
  const source = (file) => {
    const found = program.getSourceFile(join(folder, file))
    if (!found) throw new Error(`${file} is not in the program.`)
    return found
  }
  return {
    program,
    source,
    /** What `tsc` reports for a file, declaration errors included. */
    errors: (file) => ts.getPreEmitDiagnostics(program, source(file)).map((error) => ts.formatDiagnostic(error, host)),
    declaration(file) {
      let text = ''
      program.emit(source(file), (_path, written) => (text = written), undefined, true)
      return text
    },
  }
}
