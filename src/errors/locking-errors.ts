import { BehaviorsError } from './behaviors-error.js'

/** A field, or one locale of it, that both sides of a merge changed, to different values. */
export interface MergeConflict {
  field: string
  locale?: string
  base: unknown
  yours: unknown
  theirs: unknown
}

interface Staleness {
  model: string
  where: Record<string, unknown>
  expectedVersion: number | bigint
  actualVersion: number | bigint
  conflicts?: MergeConflict[]
}

/** The row has changed since it was read. Nothing was written. */
export class OptimisticLockError extends BehaviorsError {
  protected static override readonly kind = 'OptimisticLockError'
  readonly model: string
  readonly where: Record<string, unknown>
  readonly expectedVersion: number | bigint
  readonly actualVersion: number | bigint
  /** What `updateMerging` could not merge. Empty for other calls. */
  readonly conflicts: MergeConflict[]

  constructor({ model, where, expectedVersion, actualVersion, conflicts = [] }: Staleness) {
    const fields = conflicts.map(({ field, locale }) => (locale ? `${field} (${locale})` : field)).join(', ')
    const blame = conflicts.some(({ base }) => base === undefined)
      ? 'Without the earlier values in `base`, cannot merge'
      : 'Both sides changed'
    super(
      'VERSION_CONFLICT',
      `${model} was changed by someone else: expected version ${expectedVersion}, found ${actualVersion}.` +
        `${fields && ` ${blame} ${fields}.`} Read it again and retry.`,
      { model, expectedVersion, actualVersion },
    )
    this.model = model
    this.where = where
    this.expectedVersion = expectedVersion
    this.actualVersion = actualVersion
    this.conflicts = conflicts
  }
}

/** The write needs the version that the caller read, and has none. Nothing was written. */
export class VersionRequiredError extends BehaviorsError {
  protected static override readonly kind = 'VersionRequiredError'
  readonly model: string
  readonly field: string

  constructor({ model, field }: { model: string; field: string }) {
    super('VERSION_REQUIRED', `This write to ${model} needs a version. Pass the \`${field}\` that you read.`, {
      model,
      field,
    })
    this.model = model
    this.field = field
  }
}
