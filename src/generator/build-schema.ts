import type { DMMF } from '@prisma/generator-helper'
import type { Provider, Schema } from '../schema/metadata.js'
import { collectSites } from './annotations/collect-sites.js'
import { findMisplaced } from './annotations/find-misplaced.js'
import { applySlug } from './behaviors/slug.js'
import { applyTranslatable } from './behaviors/translatable.js'
import { applyTranslations } from './behaviors/translations.js'
import { applyVersion } from './behaviors/version.js'
import { Problems } from './problems.js'
import { readBlocks, settingOf } from './source/read-blocks.js'
import { describeModel } from './structure/describe-model.js'

interface SchemaSource {
  provider: string | undefined
  datamodel: DMMF.Datamodel
  /** All schema files, joined. It tells what DMMF leaves out: views, the relation mode, comments on no field. */
  text: string
}

const PROVIDERS: readonly Provider[] = ['postgresql', 'mysql', 'sqlite']

// Slugs and versions may name translated fields, so those come first.
const STEPS = [
  ['translatable', applyTranslatable],
  ['translations', applyTranslations],
  ['slug', applySlug],
  ['version', applyVersion],
] as const

/** The checked metadata of a schema. Throws one error that lists everything wrong with its annotations. */
export function buildSchema(source: SchemaSource): { schema: Schema; warnings: string[] } {
  const { datamodel } = source
  const provider = supported(source.provider)
  const blocks = readBlocks(source.text)
  const datasource = blocks.find((block) => block.kind === 'datasource')
  const schema: Schema = {
    format: 1,
    provider,
    relationMode: datasource && settingOf(datasource, 'relationMode') === 'prisma' ? 'prisma' : 'foreignKeys',
    models: Object.fromEntries(
      datamodel.models.map((model) => [model.name, describeModel(model, datamodel, provider)]),
    ),
  }
  const problems = new Problems()
  const warnings = findMisplaced(blocks, schema, problems)
  const views = new Set(blocks.filter((block) => block.kind === 'view').map((block) => block.name))
  const sites = collectSites({ schema, datamodel, views }, problems)
  for (const [name, apply] of STEPS) {
    for (const site of sites) if (site.annotation.name === name) apply(site, sites)
  }
  problems.throwIfAny()
  return { schema, warnings }
}

function supported(name: string | undefined): Provider {
  const provider = PROVIDERS.find((known) => known === name)
  if (provider) return provider
  const found = name === undefined ? 'this schema has no datasource' : `this schema's provider is "${name}"`
  throw new Error(`prisma-behaviors works with the providers ${PROVIDERS.join(', ')}, but ${found}.`)
}
