import { posix } from 'node:path'
import { settingOf } from '../generator/source/read-blocks.js'
import { ScaffoldError } from './scaffold-error.js'
import { addBlock, type Edit, type FileBlock } from './schema-files.js'

/** Our generator block, unless the schema has it. */
export function scaffoldGenerator(blocks: FileBlock[]): Edit[] {
  const generators = blocks.filter(({ kind }) => kind === 'generator')
  const providerOf = (block: FileBlock) => settingOf(block, 'provider') ?? ''
  // One named `behaviors` may start this package by a path of its own.
  if (generators.some((block) => block.name === 'behaviors' || providerOf(block).includes('prisma-behaviors')))
    return []
  const client = generators.find((block) => providerOf(block).startsWith('prisma-client'))
  const neighbour = client ?? blocks.find(({ kind }) => kind === 'datasource')
  if (!neighbour)
    throw new ScaffoldError('This is only part of a schema: it has no datasource. Give --schema its folder.')
  const output = outputBeside(client && settingOf(client, 'output'))
  const block = `generator behaviors {\n  provider = "prisma-behaviors"\n  output   = "${output}"\n}`
  return [addBlock(neighbour, block, 'The generator')]
}

function outputBeside(client: string | undefined): string {
  if (client === undefined || client.includes('node_modules')) return '../generated/behaviors'
  const parent = posix.dirname(client)
  // Anywhere else, a folder named `behaviors` could be the user's own.
  return posix.basename(parent) === 'generated' ? `${parent}/behaviors` : `${client.replace(/\/+$/, '')}-behaviors`
}
