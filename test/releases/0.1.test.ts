// 0.1.json holds the rows that release 0.1 stored and the metadata that it generated. It is never recorded again.
import { OptimisticLockError } from 'prisma-behaviors'
import { createExtensions } from 'prisma-behaviors/runtime'
import { beforeEach, describe, expect, it } from 'vitest'
import { eachDatabase } from '../support/databases.js'
import release from './0.1.json' with { type: 'json' }

eachDatabase('release-0.1', (t) => {
  beforeEach(async () => {
    for (const [model, data] of Object.entries(release.rows)) await t.prisma[model].createMany({ data })
  })

  describe.each([
    ['generated anew', () => t.db],
    ['that the release generated', () => t.prisma.$extends(createExtensions(release.metadata[t.provider]).behaviors)],
  ])('with metadata %s', (_, client) => {
    it('reads every storage whole', async () => {
      expect(
        await client()
          .$allLocales()
          .item.findUnique({ where: { id: 1 } }),
      ).toMatchObject({
        name: { en: 'Café chair', 'pt-BR': 'Banco' },
        label: { en: 'Sale', 'pt-BR': 'Saldo' },
        title: { en: 'Seat', 'zh-Hant': '椅子' },
        slug: 'cafe-chair',
        version: 2,
      })
    })

    it('follows old slugs, and numbers new ones after the stored', async () => {
      const { item } = client()
      expect(await item.resolveSlug('stool')).toMatchObject({ record: { id: 1 }, slug: 'cafe-chair', moved: true })
      const data = ['Café chair', 'Stool', 'New'].map((name, index) => ({ id: 3 + index, shop: 1, name, title: name }))
      await item.createMany({ data })
      const made = await item.findMany({ where: { id: { gt: 2 } }, orderBy: { id: 'asc' } })
      expect(made.map(({ slug }) => slug)).toEqual(['cafe-chair-2', 'stool-1', 'new-1'])
    })

    it('guards by the stored version, and keeps the stored locales and slug', async () => {
      const { item } = client().$allLocales()
      const update = (version) => item.update({ where: { id: 1, version }, data: { name: { de: 'Stuhl' } } })
      await expect(update(1)).rejects.toThrow(OptimisticLockError)
      expect(await update(2)).toMatchObject({
        name: { en: 'Café chair', 'pt-BR': 'Banco', de: 'Stuhl' },
        slug: 'cafe-chair',
        version: 3,
      })
    })
  })
})
