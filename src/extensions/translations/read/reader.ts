import { currentScope, type LocaleScope } from '../../../locale/context.js'
import type { LocaleSettings } from '../../../locale/settings.js'
import { type Lookup, lookupFor } from './lookup.js'

/** Whom a fragment is for, as far as that was known when it was made. */
export interface Readership {
  lookup?: Lookup
  /** The locale of the enclosing `withLocale`. */
  madeIn?: string
}

export function readershipNow(settings: LocaleSettings): Readership {
  const { explicit, locale, fallback } = currentScope()
  if (locale === undefined) return {}
  return explicit ? { lookup: lookupFor(settings, locale, fallback) } : { madeIn: locale }
}

/** Whom a call reads for. */
export class Reader {
  readonly scope: LocaleScope = currentScope()
  private known: Lookup | undefined

  constructor(private readonly settings: LocaleSettings) {}

  /** Worked out on demand, so that a call that meets no translation never asks `getLocale`. */
  get lookup(): Lookup {
    return (this.known ??= lookupFor(this.settings, this.settings.currentLocale(), this.scope.fallback))
  }

  /** A `$locale` client that runs a fragment comes before the `withLocale` that it was made in. */
  lookupOf({ lookup, madeIn }: Readership): Lookup {
    return lookup ?? (madeIn === undefined || this.scope.explicit ? this.lookup : lookupFor(this.settings, madeIn))
  }
}
