import { expect, test } from 'vitest'
import { weightsFor } from '../../../../src/sql/text/weights.js'
import { eachDatabase } from '../../../support/databases.js'
import { namesOf } from '../read/storages.js'

const WORDS = `zebra Zebra äpfel Apfel apple Åsa ärm Øre Straße Strasse strand ñu nube oso çay cam dal ılık Irmak İz ip
  łąka lato mama éclair eclair ezel Ёж ель Яма арка ωμέγα Άλφα 10 9 a-b a_b ab tee šokk yra jis 中`.split(/\s+/)

eachDatabase(
  'translations',
  (t) => {
    test.each(['en', 'de', 'sv', 'es', 'tr', 'pl', 'et', 'ru', 'el'])(
      'sorts words as ICU does in %s',
      async (locale) => {
        const words = WORDS.filter((word) => word !== '中' || locale === 'en')
        await t.prisma.tag.createMany({ data: words.map((nameEn) => ({ nameEn })) })
        const rows = await t.db.$locale(locale).tag.findMany({ orderBy: { name: 'asc' } })
        expect(namesOf(rows)).toEqual(words.sort(new Intl.Collator(locale).compare))
      },
    )
  },
  { only: ['libsql', 'better-sqlite3'] },
)

test('tags of unknown languages and of regions share a table', () => {
  expect(weightsFor('qaa')).toBe(weightsFor('en'))
  expect(weightsFor('de-CH')).toBe(weightsFor('de'))
})
