import { BehaviorsError, quoted } from '../../../errors/behaviors-error.js'
import { currentScope, inScope, type LocaleScope } from '../../../locale/context.js'
import { normalizeLocale } from '../../../locale/tag.js'
import { delegateName } from '../../../schema/lookup.js'
import type { Schema } from '../../../schema/metadata.js'

type Method = (...args: unknown[]) => unknown
type AnyClient = Record<string | symbol, unknown>

/** A client, and what it changes in the scope of each of its calls. */
interface View {
  client: AnyClient
  part: LocaleScope
}

const VIEW = Symbol.for('prisma-behaviors.view')

const viewOf = (client: AnyClient): View => (client[VIEW] as View | undefined) ?? { client, part: {} }

const isClient = (value: unknown): value is AnyClient =>
  typeof value === 'object' && value !== null && '$locale' in value

/** `$locale` and `$allLocales`. Each makes one Proxy, so its cost does not grow with the schema. */
export function localeMethods(schema: Schema): object {
  const delegates = new Set<string | symbol>(Object.keys(schema.models).flatMap((name) => [name, delegateName(name)]))

  function scoped(client: AnyClient, part: LocaleScope): AnyClient {
    const carried = (value: unknown) => (isClient(value) && !value[VIEW] ? scoped(value, part) : value)
    return new Proxy(client, {
      get(_, name, self) {
        if (name === VIEW) return { client, part }
        const member = client[name]
        if (delegates.has(name)) return scopedDelegate(member as AnyClient, part)
        if (name === '$parent') return carried(member)
        if (typeof member !== 'function' || typeof name !== 'string' || !name.startsWith('$')) return member
        if (name === '$transaction') {
          return (work: unknown, ...rest: unknown[]) => {
            const given = typeof work === 'function' ? (tx: unknown) => (work as Method)(carried(tx)) : work
            return (member as Method).call(client, given, ...rest)
          }
        }
        // `$extends` gives another client, and so may a method of another extension.
        return (...args: unknown[]) => carried((member as Method).apply(name === '$extends' ? client : self, args))
      },
    })
  }

  return {
    $locale(this: AnyClient, tag: unknown, options?: { fallback?: unknown }) {
      const locale = normalizeLocale(tag)
      const fallback = options?.fallback ?? true
      if (typeof fallback !== 'boolean') {
        throw new BehaviorsError(
          'INVALID_ARGUMENT',
          `$locale: \`fallback\` must be a boolean, not ${quoted(fallback)}.`,
        )
      }
      return scoped(viewOf(this).client, { locale, explicit: true, fallback, allLocales: false })
    },
    $allLocales(this: AnyClient) {
      const { client, part } = viewOf(this)
      return scoped(client, { ...part, allLocales: true })
    },
  }
}

function scopedDelegate(delegate: AnyClient, part: LocaleScope): AnyClient {
  return new Proxy(delegate, {
    get(_, name) {
      const member = delegate[name]
      if (typeof member !== 'function') return member
      return (...args: unknown[]) =>
        inScope({ ...currentScope(), ...part }, () => (member as Method).apply(delegate, args))
    },
  })
}
