import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { ScaffoldError } from './scaffold-error.js'

const DEFAULT_PLACES = ['schema.prisma', 'prisma/schema.prisma', 'prisma/schema']

interface ConfigLoader {
  loadConfigFromFile(input: { configRoot: string }): Promise<{
    resolvedPath: string | null
    config?: { schema?: string }
    error?: { _tag: string; error?: Error }
  }>
}

/** The schema's file or folder: the one given, else the one in Prisma's config, else Prisma's default. */
export async function findSchema(cwd: string, given: string | undefined): Promise<string> {
  const named = given === undefined ? await configuredSchema(cwd) : resolve(cwd, given)
  const found = (named ? [named] : DEFAULT_PLACES.map((place) => join(cwd, place))).find((path) => existsSync(path))
  if (found) return found
  const places = named ?? `${DEFAULT_PLACES.join(', ')} in ${cwd}`
  throw new ScaffoldError(`Found no schema at ${places}. Give its file or folder with --schema.`)
}

async function configuredSchema(cwd: string): Promise<string | undefined> {
  const loader = configLoader(cwd)
  if (!loader) {
    if (!existsSync(join(cwd, 'prisma.config.ts'))) return undefined
    throw new ScaffoldError(
      'prisma.config.ts cannot be read, as prisma is not installed here. Install it, or pass --schema.',
    )
  }
  const { resolvedPath, config, error } = await loader.loadConfigFromFile({ configRoot: cwd })
  if (!error) return config?.schema
  throw new ScaffoldError(
    `${resolvedPath} cannot be loaded: ${error.error?.message ?? error._tag}\nFix it, or pass --schema.`,
  )
}

/** The project's own Prisma reads the config, so that we find just what it finds. */
function configLoader(cwd: string): ConfigLoader | undefined {
  try {
    const prisma = createRequire(join(cwd, 'package.json')).resolve('prisma/package.json')
    return createRequire(prisma)('@prisma/config') as ConfigLoader
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined
    throw error
  }
}
