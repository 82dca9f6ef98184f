import type { Behavior } from '../../prisma/behavior.js'
import type { Schema } from '../../schema/metadata.js'
import type { OptimisticLockOptions } from '../options.js'
import { takeFromWhere } from './expected-version.js'
import { planGuard } from './guard.js'
import { lockingMethods } from './methods.js'
import { parentLinks } from './parent-links.js'
import { planParentBumps } from './parents.js'
import { checkedAttempts } from './retry.js'

export function locking(schema: Schema, options?: OptimisticLockOptions): Behavior {
  const attempts = checkedAttempts(options?.attempts)
  const parents = parentLinks(schema)
  return {
    watches: (model, kind) => parents.has(model) || (kind !== 'create' && model.version !== undefined),
    plan(plan) {
      const { version } = plan.model
      const counts = !version || plan.kind === 'create' || planGuard(plan, version)
      if (counts && parents.has(plan.model)) planParentBumps(plan, parents)
    },
    identify: (model, where) => (model.version ? takeFromWhere(model, model.version.field, where).where : where),
    methods: (model, runtime) => model.version && lockingMethods(model, model.version.field, runtime, attempts),
  }
}
