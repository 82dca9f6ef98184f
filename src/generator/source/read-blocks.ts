export interface Comment {
  /** `///` or `/** *\/`, which Prisma passes on, rather than `//`. */
  doc: boolean
  text: string
  /** Offset of `text` in the schema. */
  start: number
}

/** A field, a block attribute, an enum value or a setting. */
export interface Member {
  /** `title`, or `@@unique`. */
  name: string
  /** On one line, without comments. */
  code: string
  /** Those above it and beside it. */
  comments: Comment[]
  /** Offsets of its code in the text. */
  start: number
  end: number
}

export interface Block {
  kind: string
  name: string
  members: Member[]
  /** Those above the block, and those inside that no member follows. */
  comments: Comment[]
  /** Offset of the closing brace. */
  close: number
}

const TOKEN = /\/\/[^\r\n]*|\/\*[^]*?\*\/|"(?:[^"\\\r\n]|\\.)*"|\r\n?|[^\s"/(){}[\]]+|[^]/g

/** The outline of a schema's text. It checks nothing: that is Prisma's job. */
export function readBlocks(text: string): Block[] {
  const blocks: Block[] = []
  let header: string[] = []
  let comments: Comment[] = []
  let block: Block | undefined
  let member: Member | undefined
  let depth = 0
  const takeComments = () => {
    const taken = comments
    comments = []
    return taken
  }
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) {
      ;(member?.comments ?? comments).push(commentOf(token, index))
    } else if (/^\s/.test(token)) {
      if (depth === 0 && /^[\r\n]/.test(token)) member = undefined
      else if (member && !member.code.endsWith(' ')) member.code += ' '
    } else if (!block) {
      if (token !== '{') {
        header.push(token)
        continue
      }
      block = { kind: header.at(-2) ?? '', name: header.at(-1) ?? '', members: [], comments: takeComments(), close: 0 }
      header = []
    } else if (token === '}' && depth === 0) {
      for (const each of block.members) each.code = each.code.trimEnd()
      blocks.push({ ...block, comments: [...block.comments, ...takeComments()], close: index })
      block = member = undefined
    } else {
      if (!member) {
        member = { name: token.replace(/=.*/, ''), code: '', comments: takeComments(), start: index, end: index }
        block.members.push(member)
      }
      member.code += token
      member.end = index + token.length
      if ('([{'.includes(token)) depth++
      else if (')]}'.includes(token) && depth > 0) depth--
    }
  }
  return blocks
}

function commentOf(token: string, index: number): Comment {
  if (token.startsWith('/*')) return { doc: true, text: token.slice(2, -2), start: index + 2 }
  const slashes = token.startsWith('///') ? 3 : 2
  return { doc: slashes === 3, text: token.slice(slashes), start: index + slashes }
}

/** The text of `name = "text"` in a datasource or generator. */
export function settingOf(block: Block, name: string): string | undefined {
  return block.members.find((member) => member.name === name)?.code.match(/= ?"(.*)"$/)?.[1]
}
