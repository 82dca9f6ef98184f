import { describeError } from 'prisma-behaviors'
import { httpStatus } from 'prisma-behaviors/http'
import { expect, it } from 'vitest'
import { eachDatabase } from '../support/databases.js'

async function described(query, ...rest) {
  const error = await query.then(
    () => expect.unreachable(),
    (thrown) => thrown,
  )
  return { status: httpStatus(error), ...describeError(error, ...rest) }
}

async function twice(client, data, ...rest) {
  await client.customer.create({ data })
  return described(client.customer.create({ data }), ...rest)
}

eachDatabase('nest', (t) => {
  it.each(['prisma', 'db'])('names the fields of a unique violation on %s', async (client) => {
    expect(await twice(t[client], { email: 'secret' })).toEqual({
      status: 409,
      code: 'UNIQUE_VIOLATION',
      message: 'Another Customer has the same email.',
      params: { model: 'Customer', field: 'email' },
      locale: 'en',
    })
    const fr = {
      messages: { UNIQUE_VIOLATION: '{model} : {field} déjà pris' },
      models: { Customer: 'Client' },
      fields: { tenantId: 'boutique', 'Customer.handle': 'pseudo' },
    }
    const { message } = await twice(t[client], { tenantId: 1, handle: 'a' }, 'fr', { catalogs: { fr } })
    expect(message).toBe('Client : boutique, pseudo déjà pris')
  })

  it('knows a mapped field under a custom index name through the extended client', async () => {
    expect((await twice(t.db, { taxId: 'a' })).params).toEqual({ model: 'Customer', field: 'taxId' })
  })

  it.skipIf(t.provider === 'sqlite')('guesses no field from a custom index name', async () => {
    expect((await twice(t.prisma, { taxId: 'a' })).message).toBe('This Customer already exists.')
  })

  it('describes a missing row', async () => {
    const missing = { status: 404, code: 'NOT_FOUND', message: 'This Product was not found.' }
    expect(await described(t.db.product.findUniqueOrThrow({ where: { id: -1 } }))).toMatchObject(missing)
    expect(await described(t.db.product.update({ where: { id: -1, version: 1 }, data: { price: 1 } }))).toMatchObject(
      missing,
    )
    const data = { name: 'a', category: { connect: { id: -1 } } }
    expect((await described(t.db.product.create({ data }))).message).toBe('This Category was not found.')
  })

  it.each(['pretty', 'colorless', 'minimal'])(
    'describes null for a required field, with errorFormat %s',
    async (errorFormat) => {
      expect(await described(t.newClient({ errorFormat }).ledger.create({ data: { total: null } }))).toMatchObject({
        status: 400,
        code: 'NOT_NULL_VIOLATION',
        message: 'A value for total is required.',
      })
    },
  )

  it('describes a not-null violation from the database', async () => {
    const alter = (change) => t.run(`ALTER TABLE ${t.provider === 'mysql' ? 'Ledger' : '"Ledger"'} ${change}`)
    await alter('ADD note text NOT NULL')
    const description = await described(t.newClient().ledger.create({ data: {} }))
    await alter('DROP COLUMN note')
    expect(description).toMatchObject({
      status: 400,
      code: 'NOT_NULL_VIOLATION',
      params: { model: 'Ledger', field: 'note' },
    })
  })

  it('describes a foreign key violation', async () => {
    const query = t.db.product.create({ data: { name: 'a', categoryId: -1 } })
    expect(await described(query)).toMatchObject({ status: 409, code: 'FOREIGN_KEY_VIOLATION' })
  })

  it.skipIf(t.provider === 'sqlite')('describes a value that does not fit', async () => {
    for (const data of [{ handle: 'x'.repeat(21) }, { tenantId: 2 ** 40 }]) {
      expect(await described(t.db.customer.create({ data }))).toMatchObject({ status: 400, code: 'VALUE_OUT_OF_RANGE' })
    }
  })

  it('describes an integer that Prisma itself refuses', async () => {
    const query = t.db.customer.findUnique({ where: { id: 1e20 } })
    expect(await described(query)).toMatchObject({ status: 400, code: 'VALUE_OUT_OF_RANGE' })
  })

  it.runIf(t.provider === 'postgresql')('describes a write conflict', async () => {
    const { id } = await t.prisma.ledger.create({ data: {} })
    const bump = (client) => client.ledger.update({ where: { id }, data: { total: { increment: 1 } } })
    const overtaken = async (tx) => {
      await tx.ledger.count()
      await bump(t.prisma)
      await bump(tx)
    }
    const query = t.prisma.$transaction(overtaken, { isolationLevel: 'Serializable' })
    expect(await described(query)).toMatchObject({ status: 409, code: 'WRITE_CONFLICT' })
  })

  it("does not describe a programmer's mistake", async () => {
    expect(await described(t.db.ledger.create({ data: { nope: 1 } }))).toEqual({ status: undefined })
  })
})
