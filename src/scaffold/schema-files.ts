import { isUtf8 } from 'node:buffer'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readBlocks, type Block } from '../generator/source/read-blocks.js'
import { ScaffoldError } from './scaffold-error.js'

interface SchemaFile {
  path: string
  /** With its byte-order mark and line ends as they are. */
  text: string
  encoding: 'utf8' | 'latin1'
}

export interface FileBlock extends Block {
  file: SchemaFile
}

/** Text to insert. Its lines end in `\n`, and are written as the file's own do. */
export interface Edit {
  file: SchemaFile
  at: number
  insert: string
  /** What to tell the user, and the schema text to show. */
  heading: string
  shown: string
}

/** The blocks of a schema file, or of all those in a folder. */
export function readSchema(path: string): FileBlock[] {
  const paths = statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true, encoding: 'utf8' })
        .map((name) => join(path, name))
        .filter((each) => each.endsWith('.prisma') && statSync(each).isFile())
    : [path]
  return paths
    .sort()
    .map(readFile)
    .flatMap((file) => readBlocks(file.text).map((block) => ({ ...block, file })))
}

function readFile(path: string): SchemaFile {
  const bytes = readFileSync(path)
  if (bytes.includes(0))
    throw new ScaffoldError(`${path} is UTF-16 or binary, which Prisma cannot read. Save it as UTF-8.`)
  // Prisma tolerates a legacy code page in comments, and latin1 gives every byte back unchanged.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1'
  return { path, text: bytes.toString(encoding), encoding }
}

export function endOfLine({ text }: SchemaFile, offset: number): number {
  const length = text.slice(offset).search(/[\r\n]/)
  return length < 0 ? text.length : offset + length
}

/** A new block, below an existing one. */
export function addBlock(below: FileBlock, block: string, heading: string): Edit {
  return { file: below.file, at: endOfLine(below.file, below.close), insert: `\n\n${block}`, heading, shown: block }
}

export function applyEdits(edits: Edit[]): void {
  for (const file of new Set(edits.map((edit) => edit.file))) {
    const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n'
    const lastFirst = edits
      .filter((edit) => edit.file === file)
      .sort((one, other) => one.at - other.at)
      .reverse()
    const text = lastFirst.reduce(
      (whole, { at, insert }) => whole.slice(0, at) + insert.replaceAll('\n', lineEnd) + whole.slice(at),
      file.text,
    )
    writeFileSync(file.path, text, file.encoding)
  }
}
