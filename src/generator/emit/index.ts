import type { GeneratorOptions } from '@prisma/generator-helper'
import type { Schema } from '../../schema/metadata.js'

/** The generated module's files, by name. */
export function emitModule(schema: Schema, _options: GeneratorOptions): Record<string, string> {
  return {
    'index.ts': `import { createExtensions } from 'prisma-behaviors/runtime'

export const { optimisticLock, sluggable, translatable, behaviors } = createExtensions(
  JSON.parse(${JSON.stringify(JSON.stringify(schema))}),
)
`,
  }
}
