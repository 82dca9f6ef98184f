import { byId, FIELDS, LOCALES, patched, readText, rowOf } from './rules.js'
import { Writes } from './writes.js'

const removingAll = Object.fromEntries(LOCALES.map((locale) => [locale, null]))
const eachField = (fields, valueOf) => Object.fromEntries(fields.map((field) => [field, valueOf(field)]))

/** What a call returns. It changes `state`, or throws a `Refusal`, after which the caller must drop the state. */
export function predict(state, { model, action, args, locale }) {
  const writes = new Writes(state, locale)
  const { where, data, include = {} } = args
  const update = (changes) => writes.update(model, where, changes)

  const item = (row) => ({ ...row, ...eachField(FIELDS, (field) => readText(row[field], locale)) })
  const itemsOn = (shelf) => (relation) => writes.matching(relation.slice(0, -1), { shelfId: shelf.id }).map(item)
  function shown(row) {
    if (model === 'shelf') return { ...row, ...eachField(Object.keys(include), itemsOn(row)) }
    return { ...item(row), ...(include.shelf && { shelf: rowOf(state, 'shelf', row.shelfId) ?? null }) }
  }

  if (action === 'findMany') return byId(state[model]).map(shown)
  if (action === 'resolveSlug') {
    const row = state[model].find(({ slug }) => slug === args) ?? rowOf(state, model, state.history[args])
    return row ? { record: item(row), slug: row.slug, moved: row.slug !== args } : null
  }

  const written = {
    create: () => writes.create(model, data),
    createMany: () => writes.createMany(model, data),
    update: () => update(data),
    updateMany: () => writes.updateMany(model, where, data),
    upsert: () => writes.upsert(model, where, args),
    delete: () => writes.delete(model, where),
    deleteMany: () => writes.deleteMany(model, where),
    regenerateSlug: () => update({ slug: '' }),
    setTranslations: () => update(data),
    replaceTranslations: () => update({ name: { ...removingAll, ...patched({}, data.name, locale) } }),
    forgetTranslations: () => update(eachField(FIELDS, () => ({ [args.locale]: null }))),
  }[action]()
  writes.finish()
  if (action === 'regenerateSlug') return written.slug
  return Array.isArray(written) ? { count: written.length } : shown(written)
}
