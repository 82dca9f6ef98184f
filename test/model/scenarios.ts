// Arbitrary calls, as the arguments that Prisma takes. Ids, texts and slugs are few, so that they collide.
import fc from 'fast-check'
import { ITEMS, LOCALES, SLUGS } from './rules.js'

const { constant, constantFrom, oneof } = fc
const record = (shape) => fc.record<any>(shape, { noNullPrototype: true })
const weighted = (...pairs) => oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })))
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all))
/** An object with these keys one time in `odds`, and otherwise empty. */
const atTimes = (odds, shape) => weighted([odds - 1, constant({})], [1, record(shape)])
const oneKey = (shape) => oneof(...Object.entries<any>(shape).map(([key, value]) => record({ [key]: value })))
const few = (item, selector = undefined) => fc.uniqueArray(item, { minLength: 1, maxLength: 3, selector })

const oldId = constantFrom(1, 2, 3, 1, 2, 3, 4, 5)
const newId = constantFrom(4, 5, 6, 7, 8, 9, 1)
const shelfId = constantFrom(1, 2, 1, 2, 1, 2, 3)
const newShelfId = constantFrom(3, 4, 5, 1)
const number = fc.nat(9)
const text = weighted([1, constant('Fox')], [2, constantFrom(...Object.keys(SLUGS))])
const slug = constantFrom('fox', 'fox-1', 'fox-2', 'owl', 'new', 'mine')
const textOrNone = weighted([4, text], [1, constantFrom(null, '')])
const map = fc.dictionary(constantFrom('en', 'de', 'fr', 'pt', 'pt_br'), textOrNone, {
  maxKeys: 3,
  noNullPrototype: true,
})
const translation = oneof(textOrNone, map)

/** Stands for the version that a row has when the call is made, less `behind`. */
const versionOf = (model, id) => record({ of: constant([model, id]), behind: constantFrom(0, 0, 0, 1) })
const whereOne = (model, ids) =>
  ids.chain((id) => merged(constant({ id }), atTimes(2, { version: versionOf(model, id) })))
const whereMany = (model, ids) =>
  merged(atTimes(2, { id: record({ in: few(ids) }) }), atTimes(4, { version: versionOf(model, 1) }))
const numbers = merged(atTimes(3, { rank: number }), atTimes(5, { views: number }))
const onlyIgnored = record({ views: number })

const newItem = (id = newId) =>
  merged(record({ id, name: translation }), atTimes(3, { body: translation }), atTimes(6, { slug }))
// One locale for all: which row of one statement gets which suffix is otherwise left open.
const newItems = (more = constant({})) =>
  few(
    merged(record({ id: newId, name: text }), atTimes(4, { body: translation }), atTimes(8, { slug }), more),
    ({ id }) => id,
  )
const itemChange = merged(
  numbers,
  atTimes(2, { name: translation }),
  atTimes(4, { body: translation }),
  atTimes(5, { slug: oneof(constant(''), slug) }),
)
const itemData = weighted([9, itemChange], [1, onlyIgnored])
const upsertOf = (model, ids, create, update) =>
  whereOne(model, ids).chain((where) => record({ where: constant(where), create: create(constant(where.id)), update }))
const connectOrCreate = (ids, create) =>
  ids.chain((id) => record({ where: constant({ id }), create: create(constant(id)) }))

function nestedItems(model, { underCreate }) {
  const some = few(record({ id: oldId }), ({ id }) => id)
  const adding = {
    create: oneof(newItem(), newItems()),
    createMany: record({ data: newItems() }),
    connect: some,
    connectOrCreate: connectOrCreate(oldId, newItem),
  }
  const changing = {
    disconnect: some,
    set: oneof(some, constant([])),
    update: record({ where: whereOne(model, oldId), data: itemData }),
    updateMany: record({ where: whereMany(model, oldId), data: itemData }),
    upsert: upsertOf(model, oldId, newItem, itemData),
    delete: whereOne(model, oldId),
    deleteMany: whereMany(model, oldId),
  }
  const operation = oneKey(underCreate ? adding : { ...adding, ...changing })
  return record({ [`${model}s`]: weighted([2, operation], [1, merged(operation, operation)]) })
}

const call = (model, action, args) =>
  record({ model: constant(model), action: constant(action), args, locale: constantFrom('en', 'en', ...LOCALES) })

function shelfCalls(models) {
  function nested(options) {
    const one = oneof(...models.map((model) => nestedItems(model, options)))
    return models.length > 1 ? merged(one, one) : one
  }
  const create = (id) => merged(record({ id }), nested({ underCreate: true }))
  const data = weighted([9, merged(numbers, nested({ underCreate: false }))], [1, numbers])
  const include = constant(Object.fromEntries(models.map((model) => [`${model}s`, { orderBy: { id: 'asc' } }])))
  const where = whereOne('shelf', shelfId)
  return weighted(
    [20, call('shelf', 'update', record({ where, data, include }))],
    [3, call('shelf', 'create', record({ data: create(newShelfId), include }))],
    [3, call('shelf', 'upsert', merged(upsertOf('shelf', shelfId, create, data), record({ include })))],
    [1, call('shelf', 'updateMany', record({ where: whereMany('shelf', shelfId), data: record({ rank: number }) }))],
    [1, call('shelf', 'delete', record({ where }))],
  )
}

function itemCalls(model) {
  const newShelf = (id) => record({ id })
  const move = { shelfId: weighted([4, shelfId], [1, constant(null)]) }
  const toShelf = {
    connect: record({ id: shelfId }),
    create: newShelf(newShelfId),
    connectOrCreate: connectOrCreate(shelfId, newShelf),
  }
  const throughShelf = {
    ...toShelf,
    disconnect: constant(true),
    update: record({ where: atTimes(2, { version: versionOf('shelf', 1) }), data: numbers }),
    upsert: record({ create: newShelf(newShelfId), update: numbers }),
  }
  const placed = (shelf) => weighted([3, constant({})], [2, record(move)], [2, record({ shelf: oneKey(shelf) })])
  const create = (id) => merged(newItem(id), placed(toShelf))
  // Prisma writes the row before it disconnects it, so a supplied slug would have to be free in both scopes.
  const change = merged(itemChange, placed(throughShelf)).filter(({ slug, shelf }) => !(slug && shelf?.disconnect))
  const data = weighted([9, change], [1, onlyIgnored])
  const withShelf = atTimes(2, { include: constant({ shelf: true }) })
  const where = whereOne(model, oldId)
  const versionInData = oldId.chain((id) =>
    record({ where: constant({ id }), data: merged(data, record({ version: versionOf(model, id) })) }),
  )
  const of = (action, ...args) => call(model, action, merged(...args))
  return weighted(
    [4, of('create', record({ data: create(newId) }), withShelf)],
    [2, of('createMany', record({ data: newItems(atTimes(2, move)) }))],
    [8, of('update', record({ where, data }), withShelf)],
    [2, of('update', versionInData)],
    [
      4,
      of(
        'updateMany',
        record({
          where: whereMany(model, oldId),
          data: merged(record({ rank: number }), itemChange, atTimes(3, move)),
        }),
      ),
    ],
    [3, of('upsert', upsertOf(model, oldId, create, data), withShelf)],
    [1, of('delete', record({ where }))],
    [1, of('deleteMany', record({ where: merged(whereMany(model, oldId), record({ id: oldId })) }))],
    [1, of('regenerateSlug', record({ where: record({ id: oldId }) }))],
    [1, of('setTranslations', record({ where, data: record({ name: map, body: map }) }))],
    [1, of('replaceTranslations', record({ where, data: record({ name: map }) }))],
    [1, of('forgetTranslations', record({ where, locale: constantFrom(...LOCALES) }))],
    [1, of('findMany', constant({ orderBy: { id: 'asc' } }), withShelf)],
    [ITEMS[model].history ? 2 : 0, call(model, 'resolveSlug', slug)],
  )
}

/** Sequences of steps on the shelves and these kinds of item. A step is a call, a `batch` or a `transaction`. */
export function scenarios(models) {
  const one = weighted([2, shelfCalls(models)], [3, oneof(...models.map(itemCalls))])
  const transactionOf = (step) =>
    record({ transaction: fc.array(step, { minLength: 1, maxLength: 4 }), rollsBack: constantFrom(false, false, true) })
  const savepoint = transactionOf(weighted([5, one], [1, transactionOf(one)]))
  const step = weighted(
    [8, one],
    [1, record({ batch: fc.array(one, { minLength: 1, maxLength: 3 }) })],
    [2, transactionOf(weighted([3, one], [1, savepoint]))],
  )
  return fc.array(step, { minLength: 1, maxLength: 20, size: 'max' })
}

/** Rows to start from: the same name twice on one shelf and again on another, and then one of them renamed. */
export function opening(models) {
  const shelf = (id, ids) => {
    const items = models.map((model) => [`${model}s`, { createMany: { data: ids.map((id) => ({ id, name: 'Fox' })) } }])
    return { model: 'shelf', action: 'create', args: { data: { id, ...Object.fromEntries(items) } }, locale: 'en' }
  }
  const rename = (model) => ({
    model,
    action: 'update',
    args: { where: { id: 2 }, data: { name: 'Owl' } },
    locale: 'en',
  })
  return { batch: [shelf(1, [1, 2]), shelf(2, [3]), ...models.map(rename)] }
}
