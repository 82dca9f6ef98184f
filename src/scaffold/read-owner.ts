import { scanComment, type Found } from '../generator/annotations/scan-comment.js'
import { settingOf, type Member } from '../generator/source/read-blocks.js'
import { closest } from '../generator/spelling.js'
import { ScaffoldError } from './scaffold-error.js'
import type { FileBlock } from './schema-files.js'

export interface OwnerField {
  name: string
  /** With its `?` or `[]`. */
  type: string
  /** `@db.VarChar(80)`, or nothing. */
  native: string
  ignored: boolean
  annotations: Found[]
  member: Member
}

/** The model that a scaffolded one belongs to. */
export interface Owner {
  block: FileBlock
  fields: OwnerField[]
  key: OwnerField[]
  uniques: OwnerField[][]
  /** On MySQL, where a String needs a considered size: the start of a native type, `@db.`. */
  mysql: string | undefined
}

export function readOwner(blocks: FileBlock[], name: string): Owner {
  const models = blocks.filter(({ kind }) => kind === 'model')
  const block = models.find((model) => model.name === name)
  if (!block) {
    const names = models.map((model) => model.name)
    throw new ScaffoldError(`The schema has no model ${name}.${didYouMean(name, names)}`)
  }
  if (block.members.some((member) => member.name === '@@ignore')) {
    throw new ScaffoldError(`${name} has @@ignore, so the client cannot use it.`)
  }
  const fields = block.members.filter((member) => !member.name.startsWith('@@')).map(readField)
  const uniques = [...constraints(block, fields, 'id'), ...constraints(block, fields, 'unique')]
  const key = uniques.find((unique) => unique.every(({ type }) => !type.endsWith('?')))
  if (!key) throw new ScaffoldError(`${name} needs an @id, or a unique constraint of required fields, to refer to.`)
  const datasource = blocks.find(({ kind }) => kind === 'datasource')
  const mysql = datasource && settingOf(datasource, 'provider') === 'mysql' ? `@${datasource.name}.` : undefined
  return { block, fields, key, uniques, mysql }
}

export function didYouMean(name: string, names: string[]): string {
  const meant = closest(name, names)
  return meant ? ` Did you mean ${meant}?` : ''
}

export const docComments = (member: Member) => member.comments.filter(({ doc }) => doc)

export const annotationOn = (field: OwnerField, name: Found['name']): Found | undefined =>
  field.annotations.find((annotation) => annotation.name === name)

const withoutStrings = (code: string) => code.replace(/"(?:[^"\\]|\\.)*"/g, '""')

function readField(member: Member): OwnerField {
  const code = withoutStrings(member.code)
  const comment = docComments(member).map(({ text }) => text)
  return {
    name: member.name,
    type: /^\S+ ([^@]*)/.exec(code)?.[1]?.replaceAll(' ', '') ?? '',
    native: /@\w+\.\w+(?: ?\([^)]*\))?/.exec(code)?.[0] ?? '',
    ignored: /@ignore\b/.test(code),
    annotations: scanComment(comment.join('\n')),
    member,
  }
}

/** The fields of each `@id` or `@unique`, on a field or on the model, that the client can use. */
function constraints(block: FileBlock, fields: OwnerField[], attribute: 'id' | 'unique'): OwnerField[][] {
  return block.members.flatMap((member) => {
    const code = withoutStrings(member.code)
    if (!new RegExp(`@${attribute}\\b`).test(code) || /\bwhere ?:/.test(code)) return []
    const listed = /\[(.*?)\]/.exec(code)?.[1]?.replace(/\(.*?\)| /g, '') ?? ''
    const names = member.name.startsWith('@@') ? listed.split(',').filter(Boolean) : [member.name]
    const found = names.flatMap((name) => fields.find((field) => field.name === name && !field.ignored) ?? [])
    return found.length > 0 && found.length === names.length ? [found] : []
  })
}
