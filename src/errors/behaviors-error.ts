/** The stable code of each error that this package throws. */
export type ErrorCode =
  | 'VERSION_CONFLICT'
  | 'VERSION_REQUIRED'
  | 'INVALID_VERSION'
  | 'INVALID_LOCALE'
  | 'LOCALE_NOT_ALLOWED'
  | 'INVALID_TRANSLATION'
  | 'SLUG_UNAVAILABLE'
  | 'SLUG_AMBIGUOUS'
  | 'LIMIT_EXCEEDED'
  | 'INVALID_ARGUMENT'
  | 'UNSUPPORTED_CALL'
  | 'INVALID_CONFIGURATION'
  | 'UNSUPPORTED_PRISMA'

/** The values that a message is made of. `model` and `field` hold names from the schema. */
export type ErrorParams = Readonly<Record<string, string | number | bigint | undefined>>

const LINEAGE = Symbol.for('prisma-behaviors.error')

/** The base of every error that this package throws. */
export class BehaviorsError extends Error {
  /** Stands in for `name` of the class, which a minifier may change. */
  protected static readonly kind: string = 'BehaviorsError'

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly params: ErrorParams = {},
    options?: { cause?: unknown },
  ) {
    super(message, options)
    this.name = new.target.kind
    Object.defineProperty(this, LINEAGE, { value: ['BehaviorsError', new.target.kind] })
  }

  /** An app may load both the ESM and the CommonJS build, and an error from one is an instance in the other too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Function.prototype[Symbol.hasInstance].call(this, value)) return true
    if (!Object.hasOwn(this, 'kind') || typeof value !== 'object' || value === null) return false
    return (value as { [LINEAGE]?: string[] })[LINEAGE]?.includes(this.kind) ?? false
  }
}

/** A caller's value, fit for a message: quoted, escaped and short. */
export function quoted(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value)
  if (Array.isArray(value)) return 'an array'
  if (typeof value === 'function') return 'a function'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}
