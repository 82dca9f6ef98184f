import { relative } from 'node:path'
import { parseArgs } from 'node:util'
import { findSchema } from './find-schema.js'
import { scaffoldGenerator } from './generator-block.js'
import { packageVersion } from './package-version.js'
import { ScaffoldError } from './scaffold-error.js'
import { applyEdits, readSchema, type Edit, type FileBlock } from './schema-files.js'
import { scaffoldSlugHistory } from './slug-history.js'
import { scaffoldTranslations } from './translations.js'

const HELP = `Usage:
  prisma-behaviors scaffold translations <Model> <field>...   a translation table for these fields
  prisma-behaviors scaffold slug-history <Model> [slugField]  a model for a slug's old values

Each prints what to add to the schema.

Options:
  --write          add it to the schema
  --schema <path>  the schema's file or folder (default: where Prisma finds it)
  -h, --help       show this text
  -v, --version    show the version

Examples:
  prisma-behaviors scaffold translations Article title body
  prisma-behaviors scaffold slug-history Post --write`

const OPTIONS = {
  write: { type: 'boolean' },
  schema: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

interface Outcome {
  failed: boolean
  output: string
}

export async function runCli(args: string[], cwd: string, script: string): Promise<Outcome> {
  try {
    return { failed: false, output: await run(args, cwd, script) }
  } catch (error) {
    // Node's own errors, about arguments and files, have a code and say enough.
    if (!(error instanceof ScaffoldError || (error instanceof Error && 'code' in error))) throw error
    return { failed: true, output: `prisma-behaviors: ${error.message}` }
  }
}

async function run(args: string[], cwd: string, script: string): Promise<string> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  if (values.version) return packageVersion(script)
  if (values.help || args.length === 0) return HELP
  const scaffold = commandOf(positionals)
  const blocks = readSchema(await findSchema(cwd, values.schema))
  const additions = scaffold(blocks)
  const edits = [...scaffoldGenerator(blocks), ...additions]
  if (values.write) applyEdits(edits)
  return [
    ...edits.map(({ heading, file, shown }) => `// ${heading} (${relative(cwd, file.path)}):\n${shown}`),
    values.write
      ? '// Written. Next: npx prisma format && npx prisma migrate dev && npx prisma generate'
      : '// Nothing was changed. With --write, this is added to the schema.',
  ].join('\n\n')
}

function commandOf(words: string[]): (blocks: FileBlock[]) => Edit[] {
  const [command, kind, model, ...fields] = words
  const misuse = (problem: string) => new ScaffoldError(`${problem}\n\n${HELP}`)
  if (command === 'scaffold' && kind === 'translations') {
    if (!model || fields.length === 0) throw misuse('Name a model and the fields to translate.')
    const names = fields.flatMap((field) => field.split(',')).filter(Boolean)
    if (names.length > 0) return (blocks) => scaffoldTranslations(blocks, model, names)
  }
  if (command === 'scaffold' && kind === 'slug-history') {
    if (!model || fields.length > 1) throw misuse('Name a model and, if it has several slugs, one of them.')
    return (blocks) => scaffoldSlugHistory(blocks, model, fields[0])
  }
  throw misuse(`"${words.join(' ')}" is not a command.`)
}
