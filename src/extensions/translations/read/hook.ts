import { BehaviorsError } from '../../../errors/behaviors-error.js'
import type { Hook, HookedCall } from '../../../prisma/behavior.js'
import { connectedTo, modelOf } from '../../../schema/lookup.js'
import { settleMarkers } from '../query/markers.js'
import { explainVirtualFilter } from '../query/virtual-filter.js'
import { stampOrder } from '../sort/order.js'
import type { Catalog } from './catalog.js'
import { SelectionPlanner } from './plan-selection.js'
import { Reader } from './reader.js'
import { refuseAggregates, refuseDistinct } from './refuse-grouping.js'
import { serve } from './serve.js'
import { resolve, shapeAt } from './shape.js'

const AGGREGATING = new Set(['count', 'aggregate', 'groupBy'])
const WITHOUT_ROWS = new Set([...AGGREGATING, 'createMany', 'updateMany', 'deleteMany'])

export function readingHook(catalog: Catalog): Hook {
  return {
    models: [...connectedTo(catalog.schema, ({ translated }) => translated !== undefined)].map((name) =>
      modelOf(catalog.schema, name),
    ),
    run: (call) => run(catalog, call),
  }
}

function run(catalog: Catalog, call: HookedCall): PromiseLike<unknown> {
  const { model, operation, args } = call
  const reader = new Reader(catalog.settings)
  if (AGGREGATING.has(operation)) refuseAggregates(model, args)
  refuseDistinct(model, args)

  const hasMarkers = settleMarkers(catalog, model, args, reader).length > 0
  const isSorted = stampOrder(catalog, model, args, reader)
  if (isSorted && (operation === 'aggregate' || operation === 'groupBy')) {
    throw new BehaviorsError(
      'UNSUPPORTED_CALL',
      `${model.name}.${operation} cannot be ordered by a translatable field. Get the page with findMany, and aggregate over its keys.`,
      { model: model.name },
    )
  }
  const planner = new SelectionPlanner(catalog, call, reader)
  const shape = WITHOUT_ROWS.has(operation) ? undefined : shapeAt(planner.plan(model, args), call.dataPath)

  const needsServing = hasMarkers || isSorted || planner.needsServing
  return call
    .proceed(args, needsServing ? (served) => serve(catalog, reader, call, served) : undefined)
    .then(shape && ((result) => resolve(result, shape, reader.scope.wholeMaps)), (error: unknown) => {
      throw explainVirtualFilter(catalog, model, args, error)
    })
}
