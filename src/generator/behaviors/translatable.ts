import { own } from '../../schema/lookup.js'
import { FIELD_NAME } from '../annotations/annotation.js'
import { localeTag, readOptions, text } from '../annotations/read-options.js'
import type { Site } from '../annotations/site.js'
import { foreignKeyFields, hasMember, isText, typeOf } from './model-facts.js'

const OPTIONS = {
  field: text('a name that a field could have', 'label', FIELD_NAME),
  locale: localeTag,
}

export function applyTranslatable(site: Site): void {
  const { model, field, annotation } = site
  const column = own(model.fields, field)
  if (isText(column)) return applyColumn(site)
  if (own(model.relations, field)) return site.fail('@translatable is for columns, not relations.', '/// @translations')
  if (column?.type !== 'Json' || column.list) {
    const problem = `@translatable needs a Json or String column, and this is ${typeOf(site, model, field)}.`
    return site.fail(problem, `/// @translatable\n${field} Json`)
  }
  if (annotation.options.size > 0) {
    site.fail('On a Json column, which holds every locale, @translatable takes no options.', '/// @translatable')
  }
  model.translated = { ...model.translated, [field]: { storage: 'json', name: field } }
}

function applyColumn(site: Site): void {
  const { model, field, annotation } = site
  const { field: name, locale } = readOptions(site, OPTIONS)
  if (name === undefined || locale === undefined) {
    const given = annotation.options
    // With two options, the wrong one has been reported.
    if (given.size >= 2) return
    const [, stem = `${field}Text`, suffix = 'en'] = /^(.+?)_?((?<=_)[a-z]{2}|[A-Z][a-z])$/.exec(field) ?? []
    return site.amend(
      `A String column holds one locale, so @translatable needs field and locale. For all locales in one column, write "${field} Json".`,
      { field: name ?? stem, locale: locale ?? suffix.toLowerCase() },
    )
  }
  if (model.key.fields.includes(field) || foreignKeyFields(model).includes(field)) {
    return site.fail('A key cannot hold a translation.', `${field}Text String?`, 'Move the annotation to a new column')
  }
  const known = own(model.translated, name)
  const columns = known?.storage === 'columns' ? known.columns : undefined
  if (!columns && hasMember(model, name)) {
    return site.amend(`${model.name} has a field ${name} already, and the translated one needs a name of its own.`, {
      field: `${name}Text`,
    })
  }
  if (own(columns, locale)) {
    const problem = `${own(columns, locale)} holds ${name} in ${locale} already.`
    return site.fail(problem, `/// @translatable(field: ${name}, locale: <tag>)`, "Write this column's own locale")
  }
  model.translated = {
    ...model.translated,
    [name]: { storage: 'columns', name, columns: { ...columns, [locale]: field } },
  }
}
