import { fieldOf, own } from '../../schema/lookup.js'
import type { Model, Slug, SlugHistory } from '../../schema/metadata.js'
import { checkNames } from '../annotations/read-options.js'
import type { Site } from '../annotations/site.js'
import { checkFillable, foreignKeyFields, isText, rowsBehind, typeOf, type Child } from './model-facts.js'

export function readHistory(site: Site, slug: Slug, relation: string, maxLength: number): SlugHistory | undefined {
  const { model } = site
  const child = rowsBehind(site, relation)
  if (!child) {
    const lists = Object.keys(model.relations).filter((name) => rowsBehind(site, name))
    const scaffold = `npx prisma-behaviors scaffold slug-history ${model.name} ${slug.field}`
    checkNames(
      site,
      'history',
      [relation],
      lists,
      () => `is not a list relation to a model of old slugs (\`${scaffold}\` prints one)`,
    )
    return undefined
  }
  const rival = model.slugs?.find((other) => other.history?.relation === relation)
  if (rival) {
    const problem = `${relation} holds the old slugs of ${rival.field} already. Each slug needs a history model of its own.`
    return site.amend(problem, { history: `${slug.field}History` })
  }

  const scope = slug.constraint?.fields.filter((name) => name !== slug.field) ?? []
  const old = child.model
  const field = oldSlugField(old, slug.field, scope)
  if (field === undefined) {
    return site.fail(
      `${old.name} has no field that is clearly the old slug.`,
      `${slug.field} String`,
      `Add to ${old.name}`,
    )
  }
  if ((fieldOf(old, field).length ?? Infinity) < maxLength) {
    const problem = `${old.name}.${field} is too short for a slug of ${maxLength} characters.`
    site.fail(problem, `${field} String @db.VarChar(${maxLength})`, `In ${old.name}, write`)
  }
  const repeated = scope.filter((name) => own(old.fields, name))
  if (repeated.length > 0) checkRepeatedScope(site, old, scope)
  checkConstraints(site, child, field, scope)
  checkFillable(site, old, [...child.foreignKey, field, ...repeated], 'a row for an old slug')
  return { relation, field, scope: repeated }
}

function oldSlugField(old: Model, slug: string, scope: string[]): string | undefined {
  const taken = [...foreignKeyFields(old), ...scope]
  const texts = Object.keys(old.fields).filter((name) => isText(old.fields[name]) && !taken.includes(name))
  const named = [slug, 'slug'].find((name) => texts.includes(name))
  const others = texts.filter((name) => !old.key.fields.includes(name) || !fieldOf(old, name).generated)
  const plain = others.filter((name) => !old.key.fields.includes(name))
  return named ?? [plain, others].find((names) => names.length === 1)?.[0]
}

function checkRepeatedScope(site: Site, old: Model, scope: string[]): void {
  for (const name of scope) {
    const type = typeOf(site, site.model, name)
    const present = own(old.fields, name) && typeOf(site, old, name)
    if (present === type || present === `${type}?`) continue
    const problem = present
      ? `${old.name}.${name} repeats the slug's scope, so it must be ${type}, not ${present}.`
      : `${old.name} repeats only part of the slug's scope (${scope.join(', ')}). It must have all of it, or none.`
    site.fail(problem, `${name} ${type}`, `In ${old.name}, write`)
  }
}

function checkConstraints(site: Site, { model: old, foreignKey }: Child, field: string, scope: string[]): void {
  for (const { fields } of old.uniques) {
    const holds = (names: string[]) => names.every((name) => fields.includes(name))
    if (!holds([field]) || holds(scope) || holds(foreignKey)) continue
    const repeats = scope.every((name) => own(old.fields, name))
    site.fail(
      `The slug is unique per ${scope.join(', ')}, but the constraint on ${old.name}.${field} spans all scopes.`,
      `@@unique([${[...(repeats ? scope : foreignKey), field].join(', ')}])`,
      `In ${old.name}, replace it with`,
    )
  }
}
