import { expect, it } from 'vitest'
import { adapters } from '../../../support/adapters.js'
import { eachDatabase } from '../../../support/databases.js'
import { buildFixture } from '../../../support/fixture.js'
import { loadFixture } from '../../../support/open-database.js'
import { times } from '../../../support/outcomes.js'

eachDatabase('backfill', (t) => {
  it('takes a table with rows from no slug column to a unique one', async () => {
    const run = (script) => t.run(t.provider === 'mysql' ? script.replaceAll('"', '`') : script)
    const titles = times(250, (index) => (index % 2 ? 'Same' : `Note ${index}`))
    await run(`
      DROP TABLE "Note";
      CREATE TABLE "Note" (book INTEGER NOT NULL, page INTEGER NOT NULL, title VARCHAR(191) NOT NULL, PRIMARY KEY (book, page));
      INSERT INTO "Note" VALUES ${titles.map((title, index) => `(${Math.floor(index / 7)}, ${index % 7}, '${title}')`).join()};`)

    // 1. Add the column.
    await run(
      `ALTER TABLE "Note" ADD slug VARCHAR(191) NOT NULL DEFAULT ''; CREATE INDEX "Note_slug_idx" ON "Note" (slug)`,
    )
    await t.prisma.note.update({ where: { book_page: { book: 0, page: 0 } }, data: { slug: 'same' } })

    // 2. Backfill: stopped once, and run again.
    const stop = ({ updated }) => {
      if (updated >= 100) throw new Error('stopped')
    }
    await expect(t.db.note.backfillSlugs({ batchSize: 50, onProgress: stop })).rejects.toThrow('stopped')
    const progress = []
    expect(await t.db.note.backfillSlugs({ batchSize: 100, onProgress: (step) => progress.push(step) })).toEqual({
      updated: 149,
    })
    expect(progress).toEqual([
      { updated: 100, total: 149 },
      { updated: 149, total: 149 },
    ])
    expect(await t.db.note.backfillSlugs()).toEqual({ updated: 0 })

    // 3. Add the constraint.
    await run('CREATE UNIQUE INDEX "Note_slug_key" ON "Note" (slug)')
    const { PrismaClient, sluggable } = await loadFixture(await buildFixture('backfilled', t.provider))
    const db = new PrismaClient({ adapter: adapters[t.adapter].connect(t.url) }).$extends(sluggable)
    try {
      expect(await db.note.findBySlug('same-1')).toMatchObject({ book: 0, page: 1 })
      expect(await db.note.create({ data: { book: 99, page: 0, title: 'Same' } })).toMatchObject({ slug: 'same-126' })
    } finally {
      await db.$disconnect()
    }
  })
})

eachDatabase('slugs', (t) => {
  it('fills every slug of a model under its constraint, and changes nothing else', async () => {
    const before = await t.prisma.person.create({ data: { firstName: 'Ada', lastName: 'L' } })
    expect(await t.db.person.backfillSlugs()).toEqual({ updated: 2 })
    expect(await t.prisma.person.findFirst()).toEqual({ ...before, slug: 'ada-l', handle: 'ada' })
  })

  it('passes over translation rows that have no title yet', async () => {
    const create = ['de', 'en', 'fr'].map((locale) => ({ locale, title: locale === 'fr' ? 'Titre' : null }))
    await t.prisma.article.create({ data: { translations: { create } } })
    expect(await t.db.articleTranslation.backfillSlugs({ batchSize: 1 })).toEqual({ updated: 1 })
  })
})
