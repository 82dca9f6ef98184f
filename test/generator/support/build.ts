import { buildSchema } from '../../../src/generator/build-schema.js'
import { compile } from './prisma-wasm.js'

export const header = (provider = 'postgresql', settings = '') => `datasource db {
  provider = "${provider}"
  ${settings}
}

generator client {
  provider        = "prisma-client"
  output          = "../generated/prisma"
  previewFeatures = ["views", "partialIndexes"]
}
`

/** A model with an `id`. A `;` in `lines` ends a line. */
export const model = (name: string, ...lines: string[]) =>
  `model ${name} {\n  id Int @id @default(autoincrement())\n  ${lines.join('\n  ').replace(/; /g, '\n  ')}\n}\n`

export const build = (models: string, provider?: string, settings?: string) =>
  buildSchema(compile(header(provider, settings) + models)).schema

/** The message that the schema is refused with. */
export function refusal(models: string, provider?: string): string {
  const source = compile(header(provider) + models)
  try {
    buildSchema(source)
  } catch (error) {
    return (error as Error).message
  }
  throw new Error('The schema was accepted.')
}
