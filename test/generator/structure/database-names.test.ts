import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { eachDatabase } from '../../support/databases.js'
import { buildFixture, root } from '../../support/fixture.js'
import { build } from '../support/build.js'

const models = readFileSync(join(root, 'test/fixtures/structure.prisma'), 'utf8')

eachDatabase('structure', (t) => {
  const quoted = (name: string) => (t.provider === 'mysql' ? `\`${name}\`` : `"${name}"`)

  test("names constraints and join tables as Prisma's migration does", async () => {
    const sql = readFileSync(join(await buildFixture('structure', t.provider), 'tables.sql'), 'utf8')
    for (const { key, uniques, relations } of Object.values(build(models, t.provider).models)) {
      if (t.provider === 'mysql') expect(key.index).toBe('PRIMARY')
      const named = uniques.filter((unique) => unique !== key || t.provider === 'postgresql')
      for (const { index } of named) expect(sql).toContain(quoted(index))
      for (const { joinTable } of Object.values(relations)) expect(sql).toContain(quoted(joinTable.table))
    }
  })

  test.each(['following', 'followers', 'clubs'])('finds both ends of %s in its join table', async (name) => {
    const schema = build(models, t.provider)
    const relation = schema.models.Person.relations[name]
    const ours = relation.joinTable
    const theirs = schema.models[relation.model].relations[relation.opposite].joinTable
    await t.prisma.person.create({ data: { id: 1, [name]: { create: { id: 2 } } } })
    const rows = await t.prisma.$queryRawUnsafe(`SELECT * FROM ${quoted(ours.table)}`)
    expect(rows.map((row) => [Number(row[ours.column]), Number(row[theirs.column])])).toEqual([[1, 2]])
  })
})
