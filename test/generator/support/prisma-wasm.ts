import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../support/fixture.js'

// The schema compiler inside Prisma's CLI, called as the CLI calls it: real DMMF in milliseconds.
const bytes = readFileSync(join(root, 'node_modules/prisma/build/prisma_schema_build_bg.wasm'))
const module = new WebAssembly.Module(bytes)
const textAt = (pointer: number, length: number) => Buffer.from(wasm.memory.buffer, pointer, length).toString()
const hostFunction = (name: string) => (pointer: number, length: number) => {
  if (name.includes('init_externref_table')) return void wasm.__wbindgen_externrefs.grow(4)
  const error = new Error(textAt(pointer, length))
  if (name.includes('_Error_')) return error
  throw error
}
const imports = {}
for (const { module: from, name } of WebAssembly.Module.imports(module))
  (imports[from] ??= {})[name] = hostFunction(name)
const wasm: any = new WebAssembly.Instance(module, imports).exports
wasm.__wbindgen_start()

function call(name: string, input: unknown): string {
  const argument = Buffer.from(JSON.stringify(input))
  const pointer = wasm.__wbindgen_malloc(argument.length, 1)
  argument.copy(Buffer.from(wasm.memory.buffer), pointer)
  const [result, length, error, failed] = wasm[name](pointer, argument.length)
  if (failed) throw new Error(`Prisma refuses the schema: ${wasm.__wbindgen_externrefs.get(error).message}`)
  return textAt(result, length)
}

/** What Prisma hands to a generator for these files. */
export function compile(...files: string[]) {
  const named = files.map((text, index) => [`${index}.prisma`, text])
  const { datamodel } = JSON.parse(call('get_dmmf', { prismaSchema: named, noColor: true }))
  const { config } = JSON.parse(call('get_config', { prismaSchema: named }))
  return { datamodel, provider: config.datasources[0]?.activeProvider, text: call('merge_schemas', { schema: named }) }
}
