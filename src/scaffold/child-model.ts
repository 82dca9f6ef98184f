import { delegateName } from '../schema/lookup.js'
import type { Owner } from './read-owner.js'
import { ScaffoldError } from './scaffold-error.js'
import { addBlock, endOfLine, type Edit, type FileBlock } from './schema-files.js'

export interface Column {
  name: string
  type: string
  attributes: string
  comment?: string
}

interface ChildModel {
  name: string
  /** The owner's list relation to it. */
  relation: Column
  columns: Column[]
  /** Columns that nothing finds by name, so that they can give way to the others. */
  extras?: Column[]
  attributes(foreignKey: string[]): string[]
}

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** The edits that add a model whose rows belong to one of the owner's and are deleted with it. */
export function addChildModel(blocks: FileBlock[], owner: Owner, child: ChildModel): Edit[] {
  checkNamesAreFree(blocks, owner, child)
  const taken = new Set(child.columns.map(({ name }) => name))
  const free = (wanted: string) => {
    let name = wanted
    for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`
    taken.add(name)
    return name
  }

  const { block, key } = owner
  const parent = delegateName(block.name)
  const id = { name: free('id'), type: 'Int', attributes: '@id @default(autoincrement())' }
  const foreignKey = key.map(({ name, type, native }) => ({
    name: free(name.startsWith(parent) && name !== parent ? name : parent + capitalized(name)),
    type,
    attributes: native,
  }))
  const fields = foreignKey.map(({ name }) => name)
  const references = key.map(({ name }) => name)
  const relation = {
    name: free(parent),
    type: block.name,
    attributes: `@relation(fields: [${fields.join(', ')}], references: [${references.join(', ')}], onDelete: Cascade)`,
  }
  const extras = (child.extras ?? []).map((column) => ({ ...column, name: free(column.name) }))
  const schema = block.members.filter(({ name }) => name === '@@schema').map(({ code }) => code)
  const body = [
    ...aligned([id, ...foreignKey, relation, ...child.columns, ...extras]),
    '',
    ...child.attributes(fields),
    ...schema,
  ]
  const model = [`model ${child.name} {`, ...body.map((line) => line && `  ${line}`), '}'].join('\n')
  return [addField(owner, child.relation), addBlock(block, model, 'A new model')]
}

function checkNamesAreFree(blocks: FileBlock[], owner: Owner, { name, relation }: ChildModel): void {
  for (const block of blocks.filter(({ kind }) => kind !== 'generator' && kind !== 'datasource')) {
    const table = block.members.find((member) => member.name === '@@map')?.code.match(/"(.*)"/)?.[1]
    // SQLite, and MySQL on some systems, ignore the case of a table's name.
    if ([block.name, table].some((each) => each?.toLowerCase() === name.toLowerCase())) {
      throw new ScaffoldError(
        `The name ${name} is taken by ${block.kind} ${block.name}. Rename that, or write the model by hand.`,
      )
    }
  }
  if (owner.fields.some((field) => field.name === relation.name)) {
    throw new ScaffoldError(
      `${owner.block.name} has a field ${relation.name} already. Rename it, or write the model by hand.`,
    )
  }
}

function addField({ block, fields }: Owner, column: Column): Edit {
  const { start = 0, end = 0, comments = [] } = fields.at(-1)?.member ?? {}
  const { file } = block
  const indent = /[ \t]*$/.exec(file.text.slice(Math.max(0, start - 16), start))?.[0] ?? ''
  // A block comment beside the last field may go on for several lines.
  const last = Math.max(end, ...comments.map((comment) => comment.start + comment.text.length))
  const lines = aligned([column])
  return {
    file,
    at: endOfLine(file, last),
    insert: lines.map((line) => `\n${indent}${line}`).join(''),
    heading: `In model ${block.name}`,
    shown: lines.map((line) => `  ${line}`).join('\n'),
  }
}

function aligned(columns: Column[]): string[] {
  const nameWidth = Math.max(...columns.map(({ name }) => name.length))
  const typeWidth = Math.max(...columns.map(({ type }) => type.length))
  return columns.flatMap(({ name, type, attributes, comment }) => [
    ...(comment ? [comment] : []),
    `${name.padEnd(nameWidth)} ${type.padEnd(typeWidth)} ${attributes}`.trimEnd(),
  ])
}
