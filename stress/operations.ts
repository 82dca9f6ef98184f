// An operation follows from its number alone, so the checker knows what one would have written even if its worker died.
import { createHash } from 'node:crypto'

/** This many operations in a row share their boards and titles, and so compete for them. */
const ROUND = 500
const BOARDS_PER_ROUND = 6

export const boardCount = (operations: number) => Math.ceil(operations / ROUND) * BOARDS_PER_ROUND

/** Thrown to roll a transaction back. */
export class ChangeOfMind extends Error {}

const letter = (index) => String.fromCharCode(97 + index)

const post = ({ id, title, section }) => ({ data: { id, title, section } })
const appending = ({ id }, row) => ({ log: `${row.log} ${id}` })
const bookTraces = ({ id }) => ['', ' en', ' fr', ' 1', ' 2', ' 3'].map((part) => `book ${id}${part}`)
const book = ({ id, title }) => ({
  data: {
    id,
    title: { en: title, fr: `Le ${title}` },
    chapters: { create: [1, 2, 3].map((number) => ({ number, title: 'Chapter' })) },
  },
})

/** Each kind: how often it comes up, what it does with a client and one that reads the primary, and what it leaves. */
const KINDS = {
  post: {
    weight: 4,
    run: async (db, op) => ({ post: await db.post.create(post(op)) }),
    traces: ({ id }) => [`post ${id}`],
  },
  tree: {
    weight: 2,
    run: async (db, op) => ({ book: await db.book.create(book(op)) }),
    traces: bookTraces,
  },
  retry: {
    weight: 3,
    run: async (db, op) => ({
      board: await db.board.updateWithRetry({ where: { id: op.board }, data: (row) => appending(op, row) }),
    }),
    traces: ({ id, board }) => [`board ${board} log ${id}`],
  },
  guardedTree: {
    weight: 2,
    async run(db, op, primary) {
      const { version } = await primary.board.findUniqueOrThrow({ where: { id: op.board }, select: { version: true } })
      const data = { marks: { create: { id: op.id } } }
      const board = await db.board.update({ where: { id: op.board, version }, data })
      return { board, expected: version }
    },
    traces: ({ id, board }) => [`board ${board} mark ${id}`],
  },
  child: {
    weight: 2,
    run: (db, { id, board }) => db.mark.create({ data: { id, boardId: board } }).then(() => ({})),
    traces: ({ id, board }) => [`board ${board} mark ${id}`],
  },
  rename: {
    weight: 1,
    run: async (db, { id, board, title }) => ({
      board: await db.board.update({ where: { id: board }, data: { title, marks: { create: { id } } } }),
    }),
    traces: ({ id, board }) => [`board ${board} mark ${id}`],
  },
  translateJson: {
    weight: 2,
    run: async (db, { id, board, locale }) => ({
      board: await db.$locale(locale).board.update({ where: { id: board }, data: { name: `${id}` } }),
    }),
    traces: ({ id, board, locale }) => [`board ${board} name ${locale} ${id}`],
  },
  translateTable: {
    weight: 1,
    run: async (db, { id, board, locale }) => ({
      board: await db.board.setTranslations({ where: { id: board }, data: { body: { [locale]: `${id}` } } }),
    }),
    traces: ({ id, board, locale }) => [`board ${board} body ${locale} ${id}`],
  },
  interactive: {
    weight: 1,
    run: (db, op) =>
      db.$transaction(async (tx) => {
        const row = await tx.board.findUniqueOrThrow({ where: { id: op.board } })
        const board = await tx.board.update({ where: { id: row.id, version: row.version }, data: appending(op, row) })
        const created = await tx.post.create(post(op))
        if (op.id % 4 === 0) throw new ChangeOfMind()
        return { board, post: created, expected: row.version }
      }),
    traces: ({ id, board }) => [`board ${board} log ${id}`, `post ${id}`],
  },
  batch: {
    weight: 1,
    async run(db, op) {
      const mark = db.mark.create({ data: { id: op.id, boardId: op.board } })
      const [, created] = await db.$transaction([mark, db.book.create(book(op))])
      return { book: created }
    },
    traces: (op) => [`board ${op.board} mark ${op.id}`, ...bookTraces(op)],
  },
  readTree: {
    weight: 1,
    async run(db, op, primary) {
      const query = { orderBy: { id: 'desc' }, include: { chapters: true } }
      const newest = await primary.$locale('fr').book.findFirst(query)
      if (newest && (newest.chapters.length !== 3 || !newest.title?.startsWith('Le ')))
        throw new Error(`Read a half-written tree: ${JSON.stringify(newest)}`)
      return {}
    },
    traces: () => [],
  },
}

const LOTS = Object.entries(KINDS).flatMap(([kind, { weight }]) => Array(weight).fill(kind))

export function operation(seed: number, id: number) {
  const [lot, board, title, section] = createHash('sha1').update(`${seed} ${id}`).digest()
  const [round, place] = [Math.floor(id / ROUND), id % ROUND]
  return {
    id,
    kind: LOTS[lot % LOTS.length],
    board: round * BOARDS_PER_ROUND + (board % BOARDS_PER_ROUND),
    // One title stays for the whole run, so that its suffixes get long.
    title: title % 4 === 0 ? 'Evergreen' : `Round ${round} ${letter(title % 4)}`,
    section: section % 2 ? 1 : null,
    // qaa to qtz are for private use: each operation of a round has its own.
    locale: `q${letter(Math.floor(place / 26))}${letter(place % 26)}`,
  }
}

export const perform = (db, op, primary) => KINDS[op.kind].run(db, op, primary)

export const tracesOf = (op): string[] => KINDS[op.kind].traces(op)
