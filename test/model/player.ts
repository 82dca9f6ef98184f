import { expect } from 'vitest'
import { deepFreeze } from '../support/outcomes.js'
import { predict } from './model.js'
import { byId, emptyState, Refusal, rowOf } from './rules.js'
import { storedHistory, storedRows, withoutColumns } from './stored.js'

class Rollback extends Error {}

/** After any other error PostgreSQL may refuse the rest of the transaction, as it does for plain Prisma. */
const CATCHABLE = ['VERSION_CONFLICT', 'P2025']

function mapDeep(value, change) {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map((each) => mapDeep(each, change))
  return change(Object.fromEntries(Object.entries(value).map(([key, each]) => [key, mapDeep(each, change)])))
}

function describeEvent({ type, model, entity, ...event }) {
  const details = {
    'sluggable.slug-generated': [event.slug, event.sourceText],
    'sluggable.slug-regenerated': [event.oldSlug, event.newSlug],
    'translatable.translation-set': [event.key, event.locale, event.oldValue, event.newValue],
  }
  return [type, model.toLowerCase(), entity.id, ...details[type]]
}

const inAnyOrder = (events) => events.map((event) => JSON.stringify(event)).sort()

const send = (client, { model, action, args, locale }) => client.$locale(locale)[model][action](deepFreeze(args))

/** Plays steps on the database and on the in-memory model, and fails where the two part. */
export class Player {
  private state = emptyState()
  private readonly events = []
  private readonly db

  constructor(
    private readonly t,
    private readonly models,
    /** Counts how the calls ended. */
    private readonly tally,
  ) {
    this.db = t.prisma.$extends(t.behaviors.configure({ onEvent: (event) => this.events.push(describeEvent(event)) }))
  }

  async play(step) {
    await this.step(this.db, step)
    const { state, t } = this
    for (const model of ['shelf', ...this.models])
      expect(await storedRows(t.prisma, model), `stored ${model} rows`).toEqual(byId(state[model]))
    if (this.models.includes('product')) expect(await storedHistory(t.prisma), 'old slugs').toEqual(state.history)
    expect(inAnyOrder(this.events.splice(0)), 'events').toEqual(inAnyOrder(state.events.splice(0)))
  }

  /** Returns the error that the caller is left with, if any. */
  private step(client, step) {
    if (step.transaction) return this.transaction(client, step)
    if (step.batch) return this.calls(step.batch, (calls) => client.$transaction(calls.map((it) => send(client, it))))
    return this.calls([step], async ([call]) => [await send(client, call)])
  }

  private async calls(written, run) {
    const state = structuredClone(this.state)
    const expected = []
    let refusal: Refusal | undefined
    const calls = written.map((each) => {
      const call = mapDeep(each, (it) => (it.of ? (rowOf(state, it.of[0], it.of[1])?.version ?? 1) - it.behind : it))
      try {
        if (!refusal) expected.push(structuredClone(predict(state, call)))
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        refusal = error
      }
      return call
    })

    const { results, error } = await run(calls).then(
      (results) => ({ results }),
      (error) => ({ error }),
    )
    const ending = error ? (error.code ?? error.name) : 'success'
    this.tally[ending] = (this.tally[ending] ?? 0) + 1
    expect(ending, error?.message).toBeOneOf(refusal?.codes ?? ['success'])
    if (ending === 'VERSION_CONFLICT') expect(error).toMatchObject(refusal.details)
    if (!refusal) {
      expect(mapDeep(results, withoutColumns), 'results').toEqual(expected)
      this.state = state
    }
    return error
  }

  /** An interactive transaction or, inside one, a savepoint. Its failure is caught. */
  private async transaction(client, { transaction: steps, rollsBack }) {
    const before = this.state
    try {
      await client.$transaction(async (tx) => {
        for (const step of steps) {
          const error = await this.step(tx, step)
          expect(this.events, 'events before the commit').toEqual([])
          if (error && !CATCHABLE.includes(error.code)) throw new Rollback()
        }
        if (rollsBack) throw new Rollback()
      })
    } catch (error) {
      if (!(error instanceof Rollback)) throw error
      this.state = before
    }
  }
}
