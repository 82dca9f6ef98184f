// One of several processes that create the same title at once. Arguments: folder, adapter, url, count.
import { once } from 'node:events'
import { adapters } from '../../../support/adapters.js'
import { loadFixture } from '../../../support/open-database.js'

const [folder, adapter, url, count] = process.argv.slice(2)
const { PrismaClient, behaviors } = await loadFixture(folder)
const transactionOptions = { maxWait: 60_000, timeout: 60_000 }
const db = new PrismaClient({ adapter: adapters[adapter].connect(url), transactionOptions }).$extends(behaviors)

const create = (client, title) => client.post.create({ data: { title } })
const forms = {
  alone: (title) => create(db, title),
  batch: (title) => db.$transaction([db.blog.count(), create(db, title)]),
  // The read fixes a MySQL snapshot before the create.
  interactive: (title) => db.$transaction((tx) => tx.post.count().then(() => create(tx, title))),
}

await db.post.count()
process.once('disconnect', () => process.exit())
process.send('ready')
for (;;) {
  const [{ title, using }] = await once(process, 'message')
  const calls = Array.from({ length: Number(count) }, (_, index) => forms[using[index % using.length]](title))
  const outcomes = await Promise.allSettled(calls)
  process.send(outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? String(outcome.reason) : [])))
}
