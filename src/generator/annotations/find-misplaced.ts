import { own } from '../../schema/lookup.js'
import type { Schema } from '../../schema/metadata.js'
import type { Problems } from '../problems.js'
import type { Block, Comment } from '../source/read-blocks.js'
import { exampleOf } from './example.js'
import { scanComment } from './scan-comment.js'

/**
 * Reports annotations that stand on no field of the client. Returns a warning for each in a `//` comment,
 * which may be a slip or may be switched off on purpose.
 */
export function findMisplaced(blocks: Block[], schema: Schema, problems: Problems): string[] {
  const warnings: string[] = []
  for (const block of blocks) {
    if (block.members.some(({ name }) => name === '@@ignore')) continue
    const isModel = block.kind === 'model' || block.kind === 'view'
    const model = isModel ? own(schema.models, block.name) : undefined
    const report = (comments: Comment[], place: string, problem: string) => {
      for (const found of scan(comments, true)) {
        const example = exampleOf(found, model, '')
        problems.add(place, `@${found.name} ${problem}`, example, 'Write it on the line above the field that it is for')
      }
    }
    report(block.comments, block.name, `belongs on a field of a model, not on the ${block.kind} itself.`)
    for (const { name, comments } of block.members) {
      const place = `${block.name}.${name}`
      if (!model || name.startsWith('@@')) {
        report(comments, block.name, `belongs on a field of a model, not on ${name}.`)
      } else if (!own(model.fields, name) && !own(model.relations, name)) {
        report(comments, place, 'is on a field that the client does not have: it is ignored or unsupported.')
      } else {
        for (const found of scan(comments, false)) {
          const example = exampleOf(found, model, name)
          warnings.push(`${place}: @${found.name} has no effect after two slashes. To use it, write: ${example}`)
        }
      }
    }
  }
  return warnings
}

function scan(comments: Comment[], doc: boolean) {
  // `// /// @version` is a line that was commented out as a whole.
  const kept = comments.filter((comment) => comment.doc === doc && (doc || !/^\s*\//.test(comment.text)))
  return scanComment(kept.map(({ text }) => text).join('\n'))
}
