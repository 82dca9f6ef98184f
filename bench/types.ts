// How much more work the extensions give the compiler. Run: npx tsx bench/types.ts
import { fileURLToPath } from 'node:url'
import { createProject } from '../test/types/project.js'

const MODELS = 100

/** Models in turn have no behaviours, or a version, a slug and one of the three storages. */
const KINDS = ['plain', 'json', 'plain', 'table', 'plain', 'columns'] as const

const kindOf = (index: number) => KINDS[index % KINDS.length]
const parentOf = (index: number) => (index + MODELS - 1) % MODELS
const childOf = (index: number) => (index + 1) % MODELS

/** The models form a ring, so that each can reach every translatable field: the worst case for the types. */
function model(index: number): string {
  const name = `Model${index}`
  const behaviours = '/// @version\nversion Int @default(1)\n/// @slug(from: title)\nslug String @unique @default("")'
  const fields = {
    plain: '',
    json: `${behaviours}\n/// @translatable\nname Json?`,
    table: `${behaviours}\n/// @translations\ntranslations ${name}Text[]`,
    columns: `${behaviours}\n/// @translatable(field: name, locale: en)\nnameEn String?\n/// @translatable(field: name, locale: fr)\nnameFr String?`,
  }
  const translations = `model ${name}Text {
    ownerId Int
    owner ${name} @relation(fields: [ownerId], references: [id], onDelete: Cascade)
    locale String
    name String?
    @@id([ownerId, locale])
  }`
  return `model ${name} {
    id Int @id @default(autoincrement())
    title String
    views Int @default(0)
    createdAt DateTime @default(now())
    parentId Int?
    parent Model${parentOf(index)}? @relation(fields: [parentId], references: [id])
    children Model${childOf(index)}[]
    ${fields[kindOf(index) ?? 'plain']}
  }
  ${kindOf(index) === 'table' ? translations : ''}`
}

/** A service's worth of queries, all of which also compile without the extensions. */
const service = (index: number) => `
export async function service${index}(id: number, title: string) {
  const page = await db.model${index}.findMany({ where: { title: { contains: title } }, orderBy: { createdAt: 'desc' }, take: 20 })
  const one = await db.model${index}.findUnique({ where: { id }, include: { parent: true, children: { select: { id: true, title: true } } } })
  const made = await db.model${index}.create({ data: { title, children: { create: [{ title }] } } })
  const saved = await db.model${index}.update({ where: { id }, data: { title, views: { increment: 1 } }, select: { views: true } })
  const total = await db.model${index}.count({ where: { parentId: id } })
  await db.model${index}.delete({ where: { id } })
  return [page[0]?.title, one?.parent?.title, one?.children[0]?.id, made.id, saved.views, total]
}`

const CLIENTS = { plain: 'prisma', emptyExtension: 'prisma.$extends({})', extended: 'prisma.$extends(behaviors)' }

/** The models of the benchmark's schema. */
export const ring = () => Array.from({ length: MODELS }, (_, index) => model(index)).join('\n')

/** The compiler's instantiations for an app that queries `used` of the models, on each kind of client. */
export async function measureTypes(sizes = [MODELS, 10]) {
  const project = await createProject(ring())
  function count(client: keyof typeof CLIENTS, used: number): number {
    project.write(
      'app.ts',
      `import { PrismaClient } from './generated/client/client.js'
${client === 'extended' ? "import { behaviors } from './generated/behaviors/index.js'" : ''}
const prisma = new PrismaClient({ accelerateUrl: '' })
export const db = ${CLIENTS[client]}
${Array.from({ length: used }, (_, index) => service(index)).join('')}`,
    )
    const { program } = project.compile(['app.ts'], { declaration: false })
    const errors = program.getSemanticDiagnostics()
    if (errors.length > 0)
      throw new Error(`The ${client} app does not compile: ${JSON.stringify(errors[0]?.messageText)}`)
    return program.getInstantiationCount()
  }
  try {
    return sizes.map((used) => {
      const plain = count('plain', used)
      const emptyExtension = count('emptyExtension', used)
      const extended = count('extended', used)
      return {
        used,
        plain,
        emptyExtension,
        extended,
        ratio: extended / plain,
        emptyExtensionRatio: emptyExtension / plain,
      }
    })
  } finally {
    project.remove()
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(`Instantiations when type-checking an app that queries some of ${MODELS} models:`)
  console.table(await measureTypes())
}
