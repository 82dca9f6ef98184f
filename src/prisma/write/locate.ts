import type { Row } from '../../schema/lookup.js'
import type { Model } from '../../schema/metadata.js'
import { selecting } from '../values.js'
import type { WriteCall } from './call.js'

/** `where` without what it expects of the row's state, so that a stale row is not taken for a missing one. */
export function identifying(call: WriteCall, model: Model, where: Row): Row {
  return call.runtime.active.reduce((rest, behavior) => behavior.identify?.(model, rest) ?? rest, where)
}

/** The row that a unique `where` means: its key, and `fields`. */
export function locate(call: WriteCall, model: Model, where: Row, fields: readonly string[] = []): Promise<Row | null> {
  const select = selecting([...model.key.fields, ...fields])
  return call.session.send(model, 'findUnique', {
    where: identifying(call, model, where),
    select,
  }) as Promise<Row | null>
}
