import { expect, it, onTestFinished } from 'vitest'
import { ring } from '../../bench/types.js'
import { createProject } from './project.js'

it('takes Prisma’s own input types and declares the client, through a chain of 100 models', async () => {
  const project = await createProject(ring())
  onTestFinished(project.remove)
  project.write(
    'app.ts',
    `import { optimisticLock, sluggable, translatable } from './generated/behaviors/index.js'
    import { type Prisma, PrismaClient } from './generated/client/client.js'
    export const db = new PrismaClient({ accelerateUrl: '' }).$extends(optimisticLock).$extends(sluggable).$extends(translatable)
    export const create = (data: Prisma.Model0CreateInput) => db.model0.create({ data })
    export const upsert = (args: Prisma.Model1UpsertArgs) => db.model1.upsert(args)
    export const nest = (update: Prisma.Model3UpdateWithoutChildrenInput) =>
      db.model4.update({ where: { id: 1 }, data: { parent: { update } } })
    export const find = (args: Prisma.Model5FindManyArgs) => db.model5.findMany(args)
    export const list = (args: Prisma.Args<typeof db.model5, 'findMany'>) => db.model5.findMany(args)
    export const maps = (args: Prisma.Model5FindManyArgs) => db.$allLocales().model5.findMany(args)`,
  )
  const compiled = project.compile(['app.ts'])
  expect(compiled.errors('app.ts')).toEqual([])
  expect(compiled.declaration('app.ts').length).toBeLessThan(30_000)
})
