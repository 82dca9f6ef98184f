import type { Session } from '../../../prisma/session.js'
import type { Emit } from '../../emit.js'
import type { SlugEvent } from '../../events.js'
import type { SlugRule } from '../rule.js'

/** What every step of writing one slug field needs. */
export interface SlugContext {
  rule: SlugRule
  session: Session
  defaultLocale: string
  emit: Emit<SlugEvent> | undefined
}
