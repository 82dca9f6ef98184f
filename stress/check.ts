import { operation, tracesOf } from './operations.js'

const MODELS = ['board', 'boardText', 'boardSlug', 'mark', 'post', 'book', 'bookText', 'chapter']

/** All rows, from one snapshot, through a client without extensions. */
export async function readAll(prisma) {
  const queries = MODELS.map((model) => prisma[model].findMany())
  const tables = await prisma.$transaction(queries, { isolationLevel: 'RepeatableRead', timeout: 600_000 })
  return Object.fromEntries(MODELS.map((model, index) => [model, tables[index]]))
}

/** What is wrong with the stored rows, given what the workers were told. */
export function check(seed: number, outcomes, rows): string[] {
  const ops = outcomes.map((outcome, id) => ({ ...outcome, op: operation(seed, id) }))
  const traces = storedTraces(rows)
  return [...checkWrites(ops, traces), ...checkVersions(ops, traces, rows), ...checkSlugs(ops, rows)]
}

function storedTraces(rows): string[] {
  return [
    ...rows.board.flatMap(({ id, log, name }) => [
      ...(log.match(/\d+/g) ?? []).map((entry) => `board ${id} log ${entry}`),
      ...Object.entries(name).map(([locale, text]) => `board ${id} name ${locale} ${text}`),
    ]),
    ...rows.boardText.map(({ boardId, locale, body }) => `board ${boardId} body ${locale} ${body}`),
    ...rows.mark.map(({ boardId, id }) => `board ${boardId} mark ${id}`),
    ...rows.post.map(({ id }) => `post ${id}`),
    ...rows.book.map(({ id }) => `book ${id}`),
    ...rows.bookText.map(({ bookId, locale }) => `book ${bookId} ${locale}`),
    ...rows.chapter.map(({ bookId, number }) => `book ${bookId} ${number}`),
  ]
}

function repeats(values: string[]): string[] {
  const seen = new Set()
  return values.filter((value) => seen.has(value) || !seen.add(value))
}

function* checkWrites(ops, traces) {
  for (const trace of repeats(traces)) yield `Written twice: ${trace}.`
  const unexplained = new Set(traces)
  for (const { op, status, reason } of ops) {
    const all = tracesOf(op)
    const found = all.filter((trace) => unexplained.delete(trace))
    const name = `${op.kind} ${op.id}`
    if (status === 'failed') yield `Unexpected error: ${name}: ${reason}`
    if (found.length > 0 && found.length < all.length) yield `Half-written: ${name} (${status}) left only ${found}.`
    else if (status === 'acknowledged' && found.length < all.length) yield `Acknowledged and lost: ${name}.`
    else if (status === 'refused' && found.length > 0) yield `Refused (${reason}) and written: ${name}.`
  }
  for (const trace of unexplained) yield `Written by no operation: ${trace}.`
}

function* checkVersions(ops, traces, rows) {
  const writes = []
  for (const [kind, id] of traces.map((trace) => trace.split(' '))) {
    if (kind === 'board') writes[id] = (writes[id] ?? 0) + 1
  }
  for (const { id, version } of rows.board) {
    const count = writes[id] ?? 0
    if (version !== count + 1) yield `Wrong version: board ${id} is at ${version} after ${count} writes.`
  }
  for (const { id, version } of rows.book) if (version !== 1) yield `Wrong version: new book ${id} is at ${version}.`

  const bumps = ops.filter(({ board }) => board)
  for (const { op, board, expected } of bumps) {
    if (expected !== undefined && board.version !== expected + 1)
      yield `Stale write let through: ${op.kind} ${op.id} expected ${expected} and made ${board.version}.`
  }
  const made = bumps.map(({ op, board }) => `version ${board.version} of board ${op.board}`)
  for (const version of repeats(made)) yield `Two writers made ${version}.`
}

function* checkSlugs(ops, rows) {
  const boardSlugs = [...rows.board, ...rows.boardSlug.map(({ boardId, slug }) => ({ id: boardId, slug }))]
  const held = [
    ...boardSlugs.map(({ slug }) => `board ${slug}`),
    ...rows.post.map(({ section, slug }) => `post ${section}/${slug}`),
    ...rows.book.map(({ slug }) => `book ${slug}`),
    ...rows.chapter.map(({ bookId, slug }) => `chapter ${bookId}/${slug}`),
  ]
  for (const slug of repeats(held)) yield `Duplicate slug: ${slug}.`

  const books = rows.book.map(({ id, slug }) => ({ slug, title: ops[id]?.op.title ?? '' }))
  for (const { title, slug } of [...rows.board, ...rows.post, ...rows.chapter, ...books]) {
    const base = title.toLowerCase().replaceAll(' ', '-')
    if (slug !== base && slug.replace(/-\d+$/, '') !== base) yield `Wrong slug: "${slug}" for "${title}".`
  }

  const leads = new Set(
    Object.entries({ board: boardSlugs, post: rows.post, book: rows.book }).flatMap(([model, all]) =>
      all.map(({ id, slug }) => `${model} ${id} ${slug}`),
    ),
  )
  for (const { op, ...returned } of ops) {
    for (const [model, id] of Object.entries({ board: op.board, post: op.id, book: op.id })) {
      const slug = returned[model]?.slug
      if (slug !== undefined && !leads.has(`${model} ${id} ${slug}`))
        yield `Slug lost: "${slug}" no longer leads to ${model} ${id}.`
    }
  }
}
