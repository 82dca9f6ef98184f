import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { GeneratorConfig, GeneratorOptions } from '@prisma/generator-helper'

/** How the generated types import the generated Prisma client. */
export interface ClientLocation {
  provider: 'prisma-client' | 'prisma-client-js'
  /** The module that exports the `Prisma` namespace. */
  module: string
  /** The copy of Prisma's runtime that the client's types are made of. */
  runtime: string
  /** Whether the app's imports name `.ts` files. */
  importsTypeScript: boolean
  /** Whether arguments take `Prisma.skip`. */
  skip: boolean
}

const SHARED_RUNTIME = '@prisma/client/runtime/client'

export function findClient({ generator, otherGenerators }: GeneratorOptions): ClientLocation {
  const client =
    otherGenerators.find(({ provider }) => provider.value === 'prisma-client') ??
    otherGenerators.find(({ provider }) => provider.value === 'prisma-client-js')
  if (!client) {
    throw new Error(
      `The generator "${generator.name}" takes its types from the Prisma client, but none is being generated. ` +
        'Add a generator with `provider = "prisma-client"` to the schema; if you pass `--generator`, name both.',
    )
  }
  const skip = client.previewFeatures.includes('strictUndefinedChecks')
  const inClient = (file: string) => specifier(outputOf(generator), join(outputOf(client), file))

  if (client.provider.value === 'prisma-client') {
    const { generatedFileExtension = 'ts', importFileExtension = '' } = client.config
    const importsTypeScript = String(importFileExtension).endsWith('ts')
    const extension = String(generatedFileExtension).replace('ts', importsTypeScript ? 'ts' : 'js')
    const module = inClient(`client.${extension}`)
    return { provider: 'prisma-client', module, runtime: SHARED_RUNTIME, importsTypeScript, skip }
  }
  const modules = client.isCustomOutput
    ? { module: inClient('index.js'), runtime: inClient('runtime/client.js') }
    : { module: '@prisma/client', runtime: SHARED_RUNTIME }
  return { provider: 'prisma-client-js', ...modules, importsTypeScript: false, skip }
}

const outputOf = ({ sourceFilePath, output }: GeneratorConfig) => resolve(dirname(sourceFilePath), output?.value ?? '')

function specifier(folder: string, file: string): string {
  const path = relative(folder, file)
  const portable = path.split(sep).join('/')
  return portable.startsWith('../') || isAbsolute(path) ? portable : `./${portable}`
}
