import { modelOf } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'
import type { Problems } from '../problems.js'
import { formatAnnotation, type Annotation } from './annotation.js'
import { exampleOf } from './example.js'
import { scanComment } from './scan-comment.js'
import type { Context, Site } from './site.js'

/** Every well-formed annotation on a field of a model that can have it. The rest are reported. */
export function collectSites(context: Context, problems: Problems): Site[] {
  const sites: Site[] = []
  for (const source of context.datamodel.models) {
    const model = modelOf(context.schema, source.name)
    for (const { name: field, documentation = '' } of source.fields) {
      const seen = new Set<string>()
      for (const { error, ...annotation } of scanComment(documentation)) {
        const site = siteOf(context, model, field, annotation, problems)
        const { name } = annotation
        const example = exampleOf(annotation, model, field)
        if (error) {
          site.fail(error, example)
        } else if (seen.has(name)) {
          site.fail(`@${name} is given twice.`, example, 'Keep one')
        } else if (context.views.has(model.name) && (name === 'version' || name === 'slug')) {
          site.fail(`@${name} acts on writes, and a view has none.`, example, 'Move it to the model that is written')
        } else if (model.key.fields.length === 0) {
          const key = context.views.has(model.name) ? 'id Int @unique' : 'id Int @id'
          site.fail(`@${name} needs a key that the client can see, and ${model.name} has none.`, key, 'Add one')
        } else {
          sites.push(site)
        }
        seen.add(name)
      }
    }
  }
  return sites
}

function siteOf(context: Context, model: Model, field: string, annotation: Annotation, problems: Problems): Site {
  const fail: Site['fail'] = (problem, fix, advice) => void problems.add(`${model.name}.${field}`, problem, fix, advice)
  return {
    ...context,
    model,
    field,
    annotation,
    fail,
    amend: (problem, changes) => fail(problem, formatAnnotation(annotation, changes)),
  }
}
