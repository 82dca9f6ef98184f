import { FIELDS, LOCALES } from './rules.js'

const orderBy = { id: 'asc' }
const column = (field, locale) => `${field}_${locale.replace('-', '_')}`

function fromTable({ texts, name, ...row }) {
  const mapOf = (field) => Object.fromEntries(texts.filter((it) => it[field]).map((it) => [it.locale, it[field]]))
  const emptyRows = texts.filter((it) => !it.name && !it.body)
  return {
    ...row,
    name: { ...(name && { en: name }), ...mapOf('name') },
    body: mapOf('body'),
    ...(emptyRows.length > 0 && { emptyRows }),
  }
}

function fromColumns(row) {
  const mapOf = (field) =>
    Object.fromEntries(LOCALES.map((it) => [it, row[column(field, it)]]).filter(([, text]) => text !== null))
  return { ...withoutColumns(row), name: mapOf('name'), body: mapOf('body') }
}

export function withoutColumns(row) {
  const columns = FIELDS.flatMap((field) => LOCALES.map((locale) => column(field, locale)))
  return Object.fromEntries(Object.entries(row).filter(([name]) => !columns.includes(name)))
}

const STORAGES = {
  shelf: { shape: (row) => row },
  product: { shape: (row) => ({ ...row, name: row.name ?? {}, body: row.body ?? {} }) },
  article: { shape: fromTable, include: { texts: true } },
  page: { shape: fromTable, include: { texts: true } },
  tag: { shape: fromColumns },
}

/** A model's rows, read by a client without extensions, in the shape that the in-memory model keeps them in. */
export async function storedRows(prisma, model) {
  const { shape, include } = STORAGES[model]
  return (await prisma[model].findMany({ orderBy, include })).map(shape)
}

export async function storedHistory(prisma) {
  return Object.fromEntries((await prisma.productSlug.findMany()).map(({ slug, productId }) => [slug, productId]))
}
