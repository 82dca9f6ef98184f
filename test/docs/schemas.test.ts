import { expect, it } from 'vitest'
import { build } from '../generator/support/build.js'
import { declarationsIn, pages } from './pages.js'

const SCALARS = ['String', 'Boolean', 'Int', 'BigInt', 'Float', 'Decimal', 'DateTime', 'Json', 'Bytes']

/** An excerpt leaves out fields, marked by `...`, or the models that it refers to. */
function isWhole(declarations: Record<string, string>) {
  const text = Object.values(declarations).join('\n')
  const types = [...text.matchAll(/^ +(?!model |enum |view )\w+ +([A-Z]\w*)/gm)].map((match) => match[1])
  return text !== '' && !/\.\.\.|…/.test(text) && types.every((type) => SCALARS.includes(type) || type in declarations)
}

const schemas = pages.flatMap(({ path, blocks }) =>
  blocks
    .filter(({ language, code }) => language === 'prisma' && isWhole(declarationsIn(code)))
    .map(({ line, code }) => [`${path}:${line}`, code]),
)

it.for(schemas)('the models at %s pass the generator', ([, code]) => {
  const provider = /provider *= *"(postgresql|mysql|sqlite)"/.exec(code)?.[1]
  const declarations = declarationsIn(code)
  const { models } = build(Object.values(declarations).join('\n'), provider)
  expect(Object.keys(declarations)).toEqual(expect.arrayContaining(Object.keys(models)))
})
