import { expect, it, onTestFinished } from 'vitest'
import { createProject } from './project.js'

async function errorsOf(models, body, { client = '', ...options } = {}, clientFile = 'client.js') {
  const project = await createProject(models, {
    ...options,
    client: `provider = "prisma-client"\noutput = "./generated/client"\n${client}`,
  })
  onTestFinished(project.remove)
  project.addPrograms()
  project.checkGenerated()
  project.write(
    'app.ts',
    `import { typeOf } from './assert.js'
    import { behaviors } from './generated/behaviors/index.js'
    import { Prisma, PrismaClient } from './generated/client/${clientFile}'
    export const db = new PrismaClient({ accelerateUrl: '' }).$extends(behaviors)
    export async function main() { ${body} }`,
  )
  const compiled = project.compile(['app.ts'], { noUnusedLocals: false, verbatimModuleSyntax: false })
  return ['generated/behaviors/index.ts', 'generated/behaviors/types.ts', 'app.ts'].flatMap(compiled.errors)
}

it('types a schema without behaviours, as CommonJS under nodenext', async () => {
  const body = `
    typeOf(await db.$allLocales().$locale('fr').log.findMany()).is<{ id: number }[]>()
    // @ts-expect-error: no slug
    db.log.findBySlug('x')`
  expect(await errorsOf('model Log {\nid Int @id\n}', body, { provider: 'sqlite', type: 'commonjs' })).toEqual([])
})

it('keeps awkward names apart from its own, on MySQL', async () => {
  const names = ['Context', 'Skip', 'Behaviors', 'Runtime', 'AllModels', 'Pick', 'E', 'Name', 'Length', 'Call', 'URL']
  const models = `
    ${names.map((name) => `model ${name} {\nid Int @id\n/// @version\nversion Int\n/// @translatable\ntext Json\n}`).join('\n')}
    model blog_post {
      id       Int @id
      /// @translatable(field: data, locale: en)
      dataEn   String?
      parentId Int?
      create   blog_post?  @relation("tree", fields: [parentId], references: [id])
      update   blog_post[] @relation("tree")
    }`
  const reads = names.map((name) => {
    const model = `db.${name[0].toLowerCase()}${name.slice(1)}`
    return `typeOf(await ${model}.updateWithRetry({ where: { id: 1 }, data: () => ({ text: null }) }))
      .is<{ id: number; version: number; text: string | null }>()`
  })
  const body = `${reads.join('\n')}
    const data = { data: 'x', create: { update: { data: { en: 'x' } } }, update: { create: { id: 2, data: 'x' } } }
    typeOf(await db.blog_post.update({ where: { id: 1 }, data, select: { data: true } })).is<{ data: string | null }>()
    // @ts-expect-error: MySQL has no such operation
    db.blog_post.createManyAndReturn({ data: [] })`
  expect(await errorsOf(models, body, { provider: 'mysql' })).toEqual([])
})

it('follows the client generator’s file extension and preview features', async () => {
  const models = `
    model Tag {
      id      Int @id
      /// @translatable(field: label, locale: en)
      labelEn String?
      stats   TagStats?
    }
    view TagStats {
      tagId Int @unique
      tag   Tag @relation(fields: [tagId], references: [id])
    }
    view Total {
      count Int
    }`
  const client = `generatedFileExtension = "mts"
    importFileExtension = "mjs"
    previewFeatures = ["views", "strictUndefinedChecks", "relationJoins"]`
  const body = `
    await db.tag.update({ where: { id: 1 }, data: { label: Prisma.skip, labelEn: Prisma.skip } })
    const rows = await db.tag.findMany({ take: Prisma.skip, relationLoadStrategy: 'join', select: { id: Prisma.skip, label: true } })
    typeOf(rows).is<{ label: string | null }[]>()
    typeOf(await db.tagStats.findMany({ select: { tag: { select: { label: true } } } })).is<{ tag: { label: string | null } }[]>()
    // @ts-expect-error: a view is not written to
    db.tagStats.create({ data: {} })`
  expect(await errorsOf(models, body, { client }, 'client.mjs')).toEqual([])
})

it('says so when there is no client to take the types from', async () => {
  const client = 'provider = "node --import tsx ../../../src/bin.ts"\noutput = "./other"'
  await expect(createProject('model Log {\nid Int @id\n}', { client })).rejects.toThrow(
    /takes its types from the Prisma client/,
  )
})
