// What the seam relies on in Prisma and its adapters, on a client without our extensions. An upgrade may change any of it.
import { expect, it } from 'vitest'
import { eachDatabase } from '../support/databases.js'
import { failure } from '../support/outcomes.js'

eachDatabase('locking', (t) => {
  it('ends every call, hooked or not, in _executeRequest, and every transaction in the engine', async () => {
    const prisma = t.newClient()
    const base = prisma._originalClient
    const seen = []
    const [execute, transaction] = [base._executeRequest, base._engine.transaction.bind(base._engine)]
    base._executeRequest = function (request) {
      seen.push(`${request.action} ${request.transaction?.kind} ${request.dataPath}`)
      return execute.call(this, request)
    }
    base._engine.transaction = (action, headers, options) => (
      seen.push(action + (options.newTxId ? ' savepoint' : '')),
      transaction(action, headers, options)
    )
    const hooked = prisma.$extends({ query: { $allOperations: ({ args, query }) => query(args) } })
    await hooked.$transaction((tx) => tx.$transaction((inner) => inner.doc.findUnique({ where: { id: 1 } }).folder()))
    await prisma.$transaction([prisma.doc.count()])
    expect(seen.slice(0, 6)).toEqual([
      'start',
      'start savepoint',
      'findUnique itx select,folder',
      'commit',
      'commit',
      'count batch ',
    ])
  })

  it('has a guard in `where` inside the one statement of an update, but on MySQL', async () => {
    await t.prisma.doc.create({ data: { id: 1 } })
    const sent = await t.statements(() => t.prisma.doc.update({ where: { id: 1, version: 1 }, data: { title: 'x' } }))
    expect(sent[0]).toMatch(t.provider === 'mysql' ? /^SELECT/ : /^UPDATE .* WHERE .*version.* RETURNING/)
  })

  it('names the index of a unique violation, or on SQLite its columns', async () => {
    const error = await failure(t.prisma.label.createMany({ data: [{ name: 'a' }, { name: 'a' }] }))
    expect(error.meta.driverAdapterError.cause.constraint).toEqual(
      t.provider === 'sqlite' ? { fields: ['name'] } : { index: 'Label_name_key' },
    )
  })

  it('leaves @updatedAt alone when data has only nested writes', async () => {
    await t.prisma.doc.create({ data: { id: 1, updatedAt: new Date(0) } })
    expect(await t.prisma.doc.update({ where: { id: 1 }, data: { notes: { create: {} } } })).toMatchObject({
      updatedAt: new Date(0),
    })
  })

  it.runIf(t.provider === 'postgresql')(
    'returns the rows of createManyAndReturn in the order of their data',
    async () => {
      const data = [{ id: 3 }, { id: 1, name: 'other columns' }, { id: 2 }]
      expect(await t.prisma.shelf.createManyAndReturn({ data })).toMatchObject(data)
    },
  )

  it.runIf(t.provider === 'postgresql')(
    'reports a commit for a transaction that a caught error has aborted',
    async () => {
      await t.prisma.$transaction(async (tx) => {
        await tx.shelf.create({ data: { id: 1 } })
        await failure(tx.shelf.create({ data: { id: 1 } }))
      })
      expect(await t.prisma.shelf.count()).toBe(0)
    },
  )

  it.runIf(t.provider !== 'mysql')('matches a JSON object by neither a string filter nor its NOT', async () => {
    await t.prisma.doc.create({ data: { extra: { en: 'Text' } } })
    const filter = { extra: { string_contains: 'other' } }
    expect(await t.prisma.doc.count({ where: { OR: [filter, { NOT: filter }] } })).toBe(0)
  })

  it.runIf(t.provider === 'mysql')("reads from a transaction's snapshot", async () => {
    await t.prisma.$transaction(async (tx) => {
      await tx.shelf.count()
      await t.prisma.shelf.create({ data: {} })
      expect(await tx.shelf.count()).toBe(0)
    })
  })

  it.runIf(t.adapter === 'better-sqlite3')("loses a bystander's write with a transaction that rolls back", async () => {
    const prisma = t.newClient()
    await failure(
      prisma.$transaction(() => prisma.shelf.create({ data: {} }).then(() => Promise.reject(new Error('undo')))),
    )
    expect(await prisma.shelf.count()).toBe(0)
  })
})
