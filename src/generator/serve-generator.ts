import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { GeneratorOptions } from '@prisma/generator-helper'
import * as helper from '@prisma/generator-helper'
import { buildSchema } from './build-schema.js'
import { emitModule } from './emit/index.js'

// Node cannot see this CommonJS bundle's exports by name, so in our ESM build they are under `default`.
const { generatorHandler } = (helper as { default?: typeof helper }).default ?? helper

/** Answers `prisma generate` over this process's standard streams. */
export function serveGenerator(): void {
  generatorHandler({
    onManifest: () => ({ prettyName: 'Prisma Behaviors', defaultOutput: '../generated/behaviors' }),
    onGenerate: generate,
  })
}

async function generate(options: GeneratorOptions): Promise<void> {
  const output = options.generator.output?.value
  if (!output) throw new Error(`Add \`output = "../generated/behaviors"\` to generator ${options.generator.name}.`)
  const { schema, warnings } = buildSchema({
    provider: options.datasources[0]?.activeProvider,
    datamodel: options.dmmf.datamodel,
    text: options.datamodel,
  })
  // Prisma keeps a generator's standard error for its own protocol.
  for (const warning of warnings) console.log(`prisma-behaviors warning: ${warning}`)
  for (const [name, content] of Object.entries(emitModule(schema, options))) {
    const path = join(output, name)
    await mkdir(dirname(path), { recursive: true })
    await writeFile(path, content)
  }
}
