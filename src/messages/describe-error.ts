import type { MessageCode, MessageOptions, MessageParams } from './catalog.js'
import { problemOf } from './problem.js'
import { render } from './render.js'
import { messageSettings } from './settings.js'

/** An error as an end user may see it: it holds no `where`, SQL or file path. */
export interface ErrorDescription {
  code: MessageCode
  message: string
  /** `model` and `field` are the schema's names here; `message` has the catalog's. */
  params: MessageParams
  /** The locale that `message` is in. */
  locale: string
}

/**
 * Puts one of our errors, one of Prisma's that input can cause, or a problem from `checkTranslations` into a
 * user's language. Gives undefined for anything else.
 *
 * @param locale Default: that of the enclosing `withLocale`. A malformed one counts as the default locale.
 * @param options In place of those given to `configureMessages`.
 */
export function describeError(
  error: unknown,
  locale?: string | null,
  options?: MessageOptions,
): ErrorDescription | undefined {
  const problem = problemOf(error)
  if (!problem) return undefined
  return { code: problem.code, params: problem.params, ...render(problem, locale, options && messageSettings(options)) }
}
