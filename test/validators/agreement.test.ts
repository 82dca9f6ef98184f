import fc from 'fast-check'
import { httpStatus } from 'prisma-behaviors/http'
import { checkTranslations } from 'prisma-behaviors/validators'
import { expect, it } from 'vitest'
import { eachDatabase } from '../support/databases.js'

const keys = fc.constantFrom('en', 'EN', 'fr', 'pt-BR', 'pt_br', 'zh-Hant', '', "en'x", 'english')
const values = fc.constantFrom<unknown>('text', 'text', '🎉', '', null, undefined, 'a\0', '\udc00', 1, {}, ['a'])

eachDatabase('nest', (t) => {
  it('passes exactly the maps that the extension accepts', async () => {
    const agree = async (name) => {
      const status = await t.db.category.create({ data: { name } }).then(
        () => 201,
        (error) => httpStatus(error),
      )
      expect(status).toBe(checkTranslations(name).length === 0 ? 201 : 400)
    }
    await fc.assert(fc.asyncProperty(fc.dictionary(keys, values, { maxKeys: 3 }), agree), { seed: 1, numRuns: 200 })
  })
})
