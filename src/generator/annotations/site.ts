import type { DMMF } from '@prisma/generator-helper'
import type { Model, Schema } from '../../schema/metadata.js'
import type { Annotation, Value } from './annotation.js'

export interface Context {
  schema: Schema
  datamodel: DMMF.Datamodel
  views: ReadonlySet<string>
}

/** An annotation where it stands. */
export interface Site extends Context {
  model: Model
  field: string
  annotation: Annotation
  /** Reports a problem whose fix is other schema text. */
  fail(problem: string, fix: string, advice?: string): undefined
  /** Reports a problem whose fix is this annotation with other options; undefined removes one. */
  amend(problem: string, changes: Record<string, Value | undefined>): undefined
}
