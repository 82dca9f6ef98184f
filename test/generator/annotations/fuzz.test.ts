import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatAnnotation, NAMES } from '../../../src/generator/annotations/annotation.js'
import { scanComment } from '../../../src/generator/annotations/scan-comment.js'
import { buildSchema } from '../../../src/generator/build-schema.js'
import { header, model } from '../support/build.js'
import { compile } from '../support/prisma-wasm.js'

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 2000) }

const word = fc.stringMatching(/^[a-z][a-zA-Z0-9_]{0,8}$/).filter((text) => text !== 'true' && text !== 'false')
const hostileText = fc.string({
  unit: fc.oneof(fc.constantFrom(...'"\'\\()[],:@*\n', ' @version'), fc.string({ unit: 'binary', maxLength: 1 })),
})
const scalar = fc.oneof(word, hostileText, fc.integer(), fc.boolean())
const annotation = fc.record({
  name: fc.constantFrom(...NAMES),
  options: fc
    .array(fc.tuple(word, fc.oneof(scalar, fc.array(scalar))), { maxLength: 5 })
    .map((pairs) => new Map(pairs)),
})
const neighbour = fc.constantFrom(
  '',
  'Some prose (unclosed',
  "Don't mail a@slug.com",
  '@zod.string.min(1)',
  'see @version',
)
const spaces = fc.infiniteStream(fc.constantFrom('', ' ', '\t', '\n', '\n   '))

test('reads back any annotation, however it is spaced and whatever stands around it', () => {
  fc.assert(
    fc.property(annotation, neighbour, neighbour, spaces, ({ name, options }, above, below, gaps) => {
      const spaced = (text: string) => gaps.next().value + text + gaps.next().value
      const write = (value) => spaced(Array.isArray(value) ? `[${value.map(write).join(',')}]` : JSON.stringify(value))
      const written = `@${name}(${[...options].map(([key, value]) => `${spaced(key)}:${write(value)}`).join(',')})`
      for (const text of [written, formatAnnotation({ name, options }).slice('/// '.length)]) {
        expect(scanComment([above, text, below].join('\n'))).toEqual([{ name, options, end: expect.any(Number) }])
      }
    }),
    settings,
  )
})

test('an annotation that is cut short is an error, never a parse of its first part', () => {
  fc.assert(
    fc.property(annotation, fc.nat(), (whole, cut) => {
      fc.pre(whole.options.size > 0)
      const text = formatAnnotation(whole).slice('/// '.length)
      const opened = text.indexOf('(') + 1
      expect(scanComment(text.slice(0, opened + (cut % (text.length - opened))))[0].error).toContain('cannot be read')
    }),
    settings,
  )
})

const OPTION_NAMES = 'from history unique maxLength locale field fields ignore children required __proto__'.split(' ')
const VALUES = 'id title slug name rows locale post en true false 0 12 "" [] [title,name] constructor'.split(' ')
const plausible = fc
  .tuple(
    fc.constantFrom(...NAMES),
    fc.array(fc.tuple(fc.constantFrom(...OPTION_NAMES), fc.constantFrom(...VALUES)), { maxLength: 3 }),
  )
  .map(([name, options]) => `@${name}(${options.map((pair) => pair.join(': ')).join(', ')})`)
const soup = fc
  .array(
    fc.oneof(
      fc.constantFrom(...NAMES.map((name) => `@${name}`), ...OPTION_NAMES, ...VALUES, ...'()[],: \n'),
      hostileText,
    ),
  )
  .map((pieces) => pieces.join(''))

test('any comments on any fields give metadata or a list of problems, never a crash', () => {
  const source = compile(
    header() +
      model('Post', 'title String; slug String @unique; name Json; version Int; rows Row[]') +
      model(
        'Row',
        'postId Int; post Post @relation(fields: [postId], references: [id])',
        'locale String; title String?; @@unique([postId, locale])',
      ),
  )
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), fc.oneof(plausible, soup)), { maxLength: 4 }), (comments) => {
      const datamodel = structuredClone(source.datamodel)
      const fields = datamodel.models.flatMap((each) => each.fields)
      for (const [position, comment] of comments) fields[position % fields.length].documentation = comment
      let schema
      try {
        schema = buildSchema({ ...source, datamodel }).schema
      } catch (error) {
        expect((error as Error).message).toMatch(
          /^prisma-behaviors found \d+ problems? in the schema\.\n\n(Post|Row)\.\w+: /,
        )
        return
      }
      expect(JSON.parse(JSON.stringify(schema))).toStrictEqual(schema)
    }),
    settings,
  )
})
