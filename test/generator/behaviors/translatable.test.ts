import { expect, test } from 'vitest'
import { build, model, refusal } from '../support/build.js'

const english = '/// @translatable(field: label, locale: en); labelEn String?'

test('a model may mix storages', () => {
  const portuguese = '/// @translatable(field: label, locale: "pt_br"); labelPt String'
  expect(build(model('Tag', '/// @translatable; name Json?', english, portuguese)).models.Tag.translated).toEqual({
    name: { storage: 'json', name: 'name' },
    label: { storage: 'columns', name: 'label', columns: { en: 'labelEn', 'pt-BR': 'labelPt' } },
  })
})

test.each([
  ['/// @translatable; name Json[]', 'this is Json[]', 'name Json'],
  ['/// @translatable(locale: en); name Json', 'takes no options', '/// @translatable'],
  ['/// @translatable; nameDe String', 'needs field and locale', '/// @translatable(field: name, locale: de)'],
  ['/// @translatable(field: name, locale: "e n"); a String', 'BCP 47', 'locale: en'],
  ['/// @translatable(field: "a b", locale: en); a String', 'a name that a field could have', 'field: label'],
  [
    `${english}; /// @translatable(field: label, locale: EN); other String`,
    'labelEn holds label in en already',
    'field: label',
  ],
  [`${english}; label Int`, 'has a field label already', 'field: labelText'],
])('refuses %s', (lines, problem, fix) => {
  const message = refusal(model('Tag', lines))
  for (const part of ['1 problem', 'Tag.', problem, fix]) expect(message).toContain(part)
})
