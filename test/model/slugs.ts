import { baseSlug, isFrom, ITEMS, sourceText } from './rules.js'

const inScope = (model, a, b) => !ITEMS[model].scoped || a.shelfId === b.shelfId

/** Whether the unique index refuses a row's slug. It lets rows with a null in it repeat. */
export const breaksIndex = (state, model, row) =>
  row.slug !== '' &&
  !(ITEMS[model].scoped && row.shelfId === null) &&
  state[model].some((other) => other !== row && other.slug === row.slug && inScope(model, row, other))

/**
 * Gives slugs to the rows that one statement wrote. Each change has the `row` as written, its slug empty unless
 * supplied, and for an update the row `before`, and whether the caller `asked` for a new slug.
 */
export function settleSlugs(state, model, changes) {
  const { regenerates, history, reserved } = ITEMS[model]
  const open = changes.filter(({ row }) => row.slug === '')
  // A slug that a row gives up is free from the next statement on.
  const givenUp = open.flatMap(({ row, before }) => (before && inScope(model, row, before) ? before : []))
  const isTaken = (row, slug) =>
    [...state[model], ...givenUp].some((it) => it.id !== row.id && it.slug === slug && inScope(model, row, it)) ||
    (history && (state.history[slug] ?? row.id) !== row.id)

  const wishes = []
  for (const { row, before, asked } of open) {
    const text = sourceText(row, before)
    const base = baseSlug(model, text)
    const isOutdated = () =>
      regenerates &&
      text !== sourceText(before) &&
      (base !== baseSlug(model, sourceText(before)) || !isFrom(before.slug, base))
    if (!before || asked || isOutdated()) wishes.push({ row, before, base })
    else if (inScope(model, row, before) || !isTaken(row, before.slug)) row.slug = before.slug
    else wishes.push({ row, before, base: isFrom(before.slug, base) ? base : before.slug })
  }

  for (const { row, before, base } of wishes) {
    let slug = base
    for (let number = 1; slug === reserved || isTaken(row, slug); number++) slug = `${base}-${number}`
    row.slug = slug
    if (!before) state.events.push(['sluggable.slug-generated', model, row.id, slug, sourceText(row)])
    else if (slug !== before.slug) state.events.push(['sluggable.slug-regenerated', model, row.id, before.slug, slug])
  }

  for (const { row, before } of history ? changes : []) {
    if (!before || before.slug === row.slug) continue
    if (state.history[row.slug] === row.id) delete state.history[row.slug]
    state.history[before.slug] = row.id
  }
}
