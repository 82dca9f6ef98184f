import { quoted } from '../../../errors/behaviors-error.js'
import type { LocaleSettings } from '../../../locale/settings.js'
import { assertArgument } from '../../../prisma/arguments.js'
import type { Methods } from '../../../prisma/behavior.js'
import type { Delegate } from '../../../prisma/internals.js'
import type { Runtime } from '../../../prisma/runtime.js'
import type { Session } from '../../../prisma/session.js'
import { isGiven, isRow, pick, selecting } from '../../../prisma/values.js'
import type { Row } from '../../../schema/lookup.js'
import type { Model } from '../../../schema/metadata.js'
import type { SlugRule } from '../rule.js'
import { chooseSlugs } from '../unique/choose.js'
import { Clashes } from '../unique/clashes.js'
import { holderFields } from '../unique/holders.js'
import type { SlugContext } from '../write/context.js'
import { backfill, type Progress } from './backfill.js'
import { findBySlug, type Resolved } from './find.js'

interface SluggedModel {
  model: Model
  runtime: Runtime
  locales: LocaleSettings
  own: SlugRule[]
  /** The slugs of its translation models. */
  translated: SlugRule[]
  contextOf(this: void, rule: SlugRule, session: Session): SlugContext
}

export function slugMethods(slugged: SluggedModel): Methods {
  return { ...readingMethods(slugged), ...(slugged.own.length > 0 && writingMethods(slugged)) }
}

/** The rule for the named slug, or for the first. */
function ruleFor(model: Model, rules: SlugRule[], method: string, field: unknown): SlugRule {
  const rule = rules.find((each) => field === undefined || each.field === field)
  const names = rules.map((each) => each.field).join(', ')
  assertArgument(rule !== undefined, model, method, `a slug field (${names}), not ${quoted(field)}`)
  return rule
}

function readingMethods({ model, runtime, locales, own, translated }: SluggedModel): Methods {
  const all = [...own, ...translated]
  function finding(method: string, withHistory: boolean, answer: (found: Resolved) => unknown) {
    return function (this: Delegate, slug: unknown, args: Row = {}) {
      return runtime.task(this, async (task) => {
        assertArgument(typeof slug === 'string', model, method, `a slug as text, not ${quoted(slug)}`)
        const { field } = ruleFor(model, all, method, args.field)
        const rules = [...translated, ...own].filter((rule) => rule.field === field)
        const found = await findBySlug(this, task, runtime, locales, { model, rules, slug, args, withHistory })
        return found && answer(found)
      })
    }
  }
  return {
    findBySlug: finding('findBySlug', false, ({ record }) => record),
    resolveSlug: finding('resolveSlug', true, (found) => found),
    generateSlug(text: string, { field, ...overrides }: Row = {}) {
      return ruleFor(model, all, 'generateSlug', field).base(text, overrides)
    },
    getSlug: (row: Row, field?: string) => row[ruleFor(model, all, 'getSlug', field).field],
    getSlugField: () => all[0]?.field,
  }
}

function writingMethods({ model, runtime, own, contextOf }: SluggedModel): Methods {
  return {
    generateUniqueSlug(text: string, { exclude, scope = {}, field }: Row = {}) {
      return runtime.task(this, async ({ session }) => {
        const rule = ruleFor(model, own, 'generateUniqueSlug', field)
        const where = isRow(exclude) ? exclude : { [model.key.name]: exclude }
        const select = selecting([...holderFields(session, rule), ...rule.scope])
        const self =
          isGiven(exclude) && exclude !== null
            ? ((await session.send(model, 'findUnique', { where, select })) as Row | null)
            : null
        const values = pick({ ...self, ...(scope as Row) }, rule.scope)
        const isComplete = Object.values(values).every((value) => isGiven(value) && !isRow(value))
        assertArgument(isComplete, model, 'generateUniqueSlug', `\`scope\` with a value for ${rule.scope.join(', ')}`)
        const wish = { base: rule.base(text), scope: values, self: self ?? undefined }
        const [choice] = await chooseSlugs(session, rule, [wish], {
          clashes: new Clashes(session),
          distinct: true,
          looksUp: true,
        })
        return choice?.slug
      })
    },

    regenerateSlug(args: Row) {
      return runtime.task(this, async ({ run, session }) => {
        assertArgument(isRow(args) && isRow(args.where), model, 'regenerateSlug', '`where`')
        const { field } = ruleFor(model, own, 'regenerateSlug', args.field)
        const select = selecting([field, ...model.key.fields])
        const row = await run<Row>(this.update({ where: args.where, data: { [field]: '' }, select }))
        if (!model.translated?.[field]) return row[field]
        // The result has the reader's slug, which may be a translation's.
        return (await session.find(model, { where: pick(row, model.key.fields), select }))[0]?.[field]
      })
    },

    async backfillSlugs({
      batchSize = 500,
      onProgress,
      field,
    }: { batchSize?: number; onProgress?: (progress: Progress) => unknown; field?: string } = {}) {
      assertArgument(Number.isInteger(batchSize) && batchSize > 0, model, 'backfillSlugs', 'a `batchSize` of 1 or more')
      const rules = field === undefined ? own : [ruleFor(model, own, 'backfillSlugs', field)]
      return runtime.task(this, ({ session }) =>
        backfill(
          rules.map((rule) => contextOf(rule, session)),
          batchSize,
          onProgress,
        ),
      )
    },
  }
}
