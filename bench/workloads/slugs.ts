import type { Bench } from '../database.js'
import { count, type Group, type Side } from '../workload.js'

/** How to read, and to remove, the posts that a turn has added. */
async function addedPosts(bench: Bench) {
  await bench.need('posts')
  const { post } = bench.logged.prisma
  const where = { id: { gt: (await post.aggregate({ _max: { id: true } }))._max.id } }
  return {
    outcome: () => post.findMany({ where, omit: { id: true }, orderBy: { id: 'asc' } }),
    reset: () => post.deleteMany({ where }),
  }
}

const titleOf = (serial: number) => `Ten Things to Know About Release ${serial} Today`
const slugOf = (serial: number) => `ten-things-to-know-about-release-${serial}-today`

export const create: Group = async function* (bench) {
  const added = await addedPosts(bench)
  const name = `create with a new slug, ${count(bench.size.rows)} rows`
  const ours: Side = ({ db }, serial) => db.post.create({ data: { title: titleOf(serial) } })
  const theirs: Side = ({ prisma }, serial) =>
    prisma.post.create({ data: { title: titleOf(serial), slug: slugOf(serial) } })
  yield { ...added, name, beside: 'plain `create`', goal: 1.5, calls: 10, ours, theirs }

  // Other serials, because a deleted row leaves its slug in the index for a while.
  const later = 1_000_000
  yield {
    ...added,
    name,
    beside: 'look-up by prefix, then `create`',
    goal: 1,
    ours: (clients, serial) => ours(clients, later + serial),
    async theirs({ prisma }, serial) {
      const base = slugOf(later + serial)
      const taken = await prisma.post.findMany({ where: { slug: { startsWith: base } }, select: { slug: true } })
      const slug = taken.length === 0 ? base : `${base}-${taken.length}`
      return prisma.post.create({ data: { title: titleOf(later + serial), slug } })
    },
  }
}

export const duplicate: Group = async function* (bench) {
  const { batch } = bench.size
  const added = await addedPosts(bench)
  const first: Side = ({ db }) => db.post.create({ data: { title: 'Rare' } })
  yield {
    ...added,
    name: 'the first duplicate of a title',
    beside: 'plain `create`',
    ours: first,
    theirs: ({ prisma }) => prisma.post.create({ data: { title: 'Rare', slug: 'rare-1' } }),
  }
  yield {
    name: `duplicate number ${count(batch)} of a title`,
    beside: 'the first duplicate',
    goal: 3,
    ours: ({ db }) => db.post.create({ data: { title: 'Popular' } }),
    theirs: first,
    reset: added.reset,
    outcome: ({ slug }) => [`popular-${batch}`, 'rare-1'].includes(slug) || slug,
  }
}

export const createMany: Group = async function* (bench) {
  const added = await addedPosts(bench)
  const { batch } = bench.size
  const rows = (row: (index: number) => object) => ({ data: Array.from({ length: batch }, (_, index) => row(index)) })
  const shared = { ...added, beside: 'plain `createMany`', goal: 2 }

  const numberOf = (serial: number, index: number) => 2_000_000 + serial * batch + index
  yield {
    ...shared,
    name: `\`createMany\` of ${count(batch)}, distinct titles`,
    ours: ({ db }, serial) => db.post.createMany(rows((index) => ({ title: titleOf(numberOf(serial, index)) }))),
    theirs: ({ prisma }, serial) =>
      prisma.post.createMany(
        rows((index) => ({ title: titleOf(numberOf(serial, index)), slug: slugOf(numberOf(serial, index)) })),
      ),
  }
  yield {
    ...shared,
    name: `\`createMany\` of ${count(batch)}, all alike`,
    ours: ({ db }, serial) => db.post.createMany(rows(() => ({ title: titleOf(serial) }))),
    theirs: ({ prisma }, serial) =>
      prisma.post.createMany(
        rows((index) => ({ title: titleOf(serial), slug: slugOf(serial) + (index > 0 ? `-${index}` : '') })),
      ),
  }
}
