import { isRow, listOf } from '../../../prisma/values.js'
import { LOGICAL } from '../../../prisma/where.js'
import { modelOf, own, type Row } from '../../../schema/lookup.js'
import type { Model, Schema } from '../../../schema/metadata.js'
import { relationsIn } from '../read/selected.js'

/** `negated` is true under NOT, and under the relation filters that imply one. */
type Visit = (model: Model, where: Row, negated: boolean) => void

const QUANTIFIERS = ['some', 'every', 'none', 'is', 'isNot']
const TAKING_WHERES = new Set(['connect', 'disconnect', 'set', 'delete', 'deleteMany'])

const rowsIn = (value: unknown): Row[] => listOf(value).filter(isRow)

/** Visits each object of conditions in a call's arguments, innermost first. The visitor may change it. */
export function visitWheres(schema: Schema, root: Model, rootArgs: Row, visit: Visit): void {
  function eachRelation(model: Model, level: unknown, callback: (related: Model, value: Row) => void) {
    if (!isRow(level)) return
    for (const name in level) {
      const relation = own(model.relations, name)
      if (relation) for (const value of rowsIn(level[name])) callback(modelOf(schema, relation.model), value)
    }
  }

  function inWhere(model: Model, value: unknown, negated = false): void {
    for (const where of rowsIn(value)) {
      for (const name in where) if (LOGICAL.includes(name)) inWhere(model, where[name], negated || name === 'NOT')
      eachRelation(model, where, (related, filter) => {
        const quantified = QUANTIFIERS.filter((name) => name in filter)
        for (const name of quantified) inWhere(related, filter[name], negated || (name !== 'some' && name !== 'is'))
        if (quantified.length === 0) inWhere(related, filter, negated)
      })
      visit(model, where, negated)
    }
  }

  function inArgs(model: Model, args: Row): void {
    inWhere(model, args.where)
    inWhere(model, args.cursor)
    for (const data of [args.data, args.create, args.update]) eachRelation(model, data, inNestedWrites)
    const selection = relationsIn(args)
    eachRelation(model, selection, inArgs)
    if (isRow(selection?._count)) eachRelation(model, selection._count.select, inArgs)
  }

  function inNestedWrites(model: Model, operations: Row): void {
    for (const name in operations) {
      if (TAKING_WHERES.has(name)) inWhere(model, operations[name])
      else {
        for (const args of rowsIn(operations[name])) {
          // A to-one `update` is either the data itself, or `{ where, data }`.
          const isWrapped = isRow(args.data) && Object.keys(args).every((key) => key === 'where' || key === 'data')
          inArgs(model, name === 'create' || (name === 'update' && !isWrapped) ? { data: args } : args)
        }
      }
    }
  }

  inArgs(root, rootArgs)
}

/** The objects of conditions that must all hold for `where` to hold. */
export const conjunctsOf = (where: unknown): Row[] => rowsIn(where).flatMap((each) => [each, ...conjunctsOf(each.AND)])
