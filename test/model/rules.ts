// What test/fixtures/model.prisma declares, and the rules that need no state. Nothing here comes from src.
export const ITEMS = {
  product: { regenerates: true, history: true, reserved: 'new', bumpsShelf: true },
  article: { regenerates: true, scoped: true, bumpsShelf: true },
  page: { regenerates: true },
  tag: { scoped: true },
}

export const FIELDS = ['name', 'body']
export const LOCALES = ['de', 'en', 'fr', 'pt', 'pt-BR']

/** Each text that the test writes, with its slug. */
export const SLUGS = {
  Fox: 'fox',
  'FOX!': 'fox',
  Owl: 'owl',
  Über: 'ueber',
  New: 'new',
  'Rick 1900': 'rick-1900',
  '🎉': '',
}

/** The default locale's text, or else the alphabetically first. Locales that the write has added come last. */
export function sourceText(row, before = row) {
  const locales = ['en', ...Object.keys(before.name).sort(), ...Object.keys(row.name).sort()]
  return locales.map((locale) => row.name[locale]).find(Boolean) ?? ''
}

export const baseSlug = (model, text) => SLUGS[text] || model

export const isFrom = (slug, base) => new RegExp(`^${base}(-\\d+)?$`).test(slug)

export const readText = (texts, locale) => texts[locale] ?? texts[locale.split('-')[0]] ?? texts.en ?? null

export function patched(texts, value, currentLocale) {
  const patch = typeof value === 'string' || value === null ? { [currentLocale]: value } : value
  const changes = Object.entries(patch).map(([tag, text]) => [tag === 'pt_br' ? 'pt-BR' : tag, text])
  return Object.fromEntries(Object.entries({ ...texts, ...Object.fromEntries(changes) }).filter(([, text]) => text))
}

/** A call fails. Where it has several faults, the database may report any of them. */
export class Refusal extends Error {
  constructor(
    readonly codes: string[],
    readonly details = {},
  ) {
    super(codes.join(' or '))
  }
}

export const emptyState = () => ({
  shelf: [],
  product: [],
  article: [],
  page: [],
  tag: [],
  /** From each old slug of a product to its id. */
  history: {},
  events: [],
})

export const rowOf = (state, model, id) => state[model].find((row) => row.id === id)

export const byId = (rows) => rows.toSorted((a, b) => a.id - b.id)
