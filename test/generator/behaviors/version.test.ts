import { expect, test } from 'vitest'
import { build, model, refusal } from '../support/build.js'

const order = (lines: string) =>
  model('Order', 'views Int; lines Line[]; /// @translatable(field: label, locale: en); labelEn String?', lines) +
  model('Line', 'orderId Int; order Order @relation(fields: [orderId], references: [id])')

test('reads the options', () => {
  expect(build(order('/// @version; v Int')).models.Order.version).toEqual({
    field: 'v',
    required: false,
    ignore: [],
    children: [],
  })
  const lines = '/// @version(required: true, ignore: [views, label, labelEn], children: lines); v BigInt'
  expect(build(order(lines)).models.Order.version).toEqual({
    field: 'v',
    required: true,
    ignore: ['views', 'label', 'labelEn'],
    children: ['lines'],
  })
})

test.each([
  ['/// @version; v String', 'this is String', 'v Int @default(1)'],
  ['/// @version; v BigInt?', 'this is BigInt?', 'v BigInt @default(1)'],
  ['/// @version; v Int[]', 'this is Int[]', 'v Int @default(1)'],
  ['/// @version; first Int; /// @version; v Int', 'has a version already: first', '/// @version'],
  ['/// @version(requried: true); v Int', 'no option "requried"', '/// @version(required: true)'],
  ['/// @version(required: "yes"); v Int', 'must be true or false', '/// @version(required: true)'],
  ['/// @version(ignore: [view]); v Int', 'not a field of Order', '/// @version(ignore: views)'],
  ['/// @version(ignore: [v, views]); v Int', 'is the version itself', '/// @version(ignore: views)'],
  ['/// @version(children: [views]); v Int', 'holds the foreign key', '/// @version(children: lines)'],
  ['/// @version(ignore: lines, children: lines); v Int', 'in both', '/// @version(children: lines)'],
])('refuses %s', (lines, problem, fix) => {
  const message = refusal(order(lines))
  for (const part of ['1 problem', 'Order.v: ', problem, fix]) expect(message).toContain(part)
})

test('refuses a version in the key', () => {
  expect(refusal('model A {\n a Int\n /// @version\n v Int\n @@id([a, v])\n}')).toContain('cannot be part of the key')
})

test('refuses a parent as a child', () => {
  const line = model(
    'Line',
    'oId Int; o Order @relation(fields: [oId], references: [id]); /// @version(children: o); v Int',
  )
  expect(refusal(model('Order', 'lines Line[]') + line)).toContain('Line.v: children names "o"')
})
