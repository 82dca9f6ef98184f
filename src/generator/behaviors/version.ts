import { own } from '../../schema/lookup.js'
import { formatAnnotation } from '../annotations/annotation.js'
import { checkNames, flag, list, readOptions } from '../annotations/read-options.js'
import type { Site } from '../annotations/site.js'
import { childBehind, foreignKeyFields, hasMember, typeOf } from './model-facts.js'

const OPTIONS = { required: flag(true), ignore: list([]), children: list([]) }

export function applyVersion(site: Site): void {
  const { schema, model, field } = site
  const options = readOptions(site, OPTIONS)
  const unknown = `is not a field of ${model.name}`

  const members = new Set([model.fields, model.relations, model.translated ?? {}].flatMap((each) => Object.keys(each)))
  members.delete(field)
  const ignore = checkNames(site, 'ignore', options.ignore ?? [], [...members], (name) =>
    name === field ? 'is the version itself' : unknown,
  )
  const parentOf = Object.keys(model.relations).filter((name) => childBehind(schema, model.relations[name]))
  const children = checkNames(site, 'children', options.children ?? [], parentOf, (name) =>
    hasMember(model, name) ? 'is not a relation whose other side holds the foreign key' : unknown,
  )
  for (const name of children.filter((child) => ignore.includes(child))) {
    const others = ignore.filter((other) => other !== name)
    site.amend(`${name} is in both ignore and children.`, { ignore: others.length > 0 ? others : undefined })
  }

  const column = own(model.fields, field)
  const line = formatAnnotation(site.annotation)
  if ((column?.type !== 'Int' && column?.type !== 'BigInt') || column.list || column.optional) {
    const problem = `@version needs a required Int or BigInt column, and this is ${typeOf(site, model, field)}.`
    site.fail(
      problem,
      `${line}\n${column ? field : 'version'} ${column?.type === 'BigInt' ? 'BigInt' : 'Int'} @default(1)`,
    )
  } else if (model.key.fields.includes(field) || foreignKeyFields(model).includes(field)) {
    const problem = 'A version changes with every write, so it cannot be part of the key or of a foreign key.'
    site.fail(problem, `${line}\nlockVersion Int @default(1)`, 'Give it a column of its own')
  } else if (model.version) {
    site.fail(`${model.name} has a version already: ${model.version.field}.`, line, 'Remove one of the lines')
  } else {
    model.version = { field, required: options.required ?? false, ignore, children }
  }
}
