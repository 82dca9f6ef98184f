import { ApolloDriver } from '@nestjs/apollo'
import { Inject } from '@nestjs/common'
import { Args, GraphQLModule, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql'
import { BEHAVIORS_CLIENT, BehaviorsModule, SkipTranslation } from 'prisma-behaviors/nestjs'
import { describe, expect, it } from 'vitest'
import { PLATFORMS, useApp, useCatalogue } from './app.js'

const typeDefs = `
  scalar JSON
  type Category { name: String }
  type Product { name: String, category: Category }
  type EditableProduct { name: JSON }
  type Query { product: Product, editable: EditableProduct }
  type Mutation { rename(name: String!, version: Int!): Product }
`

@Resolver('Product')
class Products {
  constructor(@Inject(BEHAVIORS_CLIENT) private readonly db) {}

  @Query()
  product() {
    return this.db.product.findFirst()
  }

  @Query()
  @SkipTranslation()
  editable() {
    return this.db.product.findFirst()
  }

  @ResolveField()
  category(@Parent() { id }) {
    return this.db.product.findUnique({ where: { id } }).category()
  }

  @Mutation()
  rename(@Args() { name, version }) {
    return this.db.product.update({ where: { id: 1, version }, data: { name } })
  }
}

const t = useCatalogue()

describe.each(PLATFORMS)('GraphQL on %s', (platform) => {
  const send = useApp(platform, () => ({
    imports: [
      GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, includeStacktraceInErrorResponses: true }),
      BehaviorsModule.forRoot({
        ...t.options(),
        http: { wholeMapsWithoutLocale: true },
        messages: { catalogs: { fr: { messages: { VERSION_CONFLICT: 'Trop tard' } } } },
      }),
    ],
    providers: [Products],
  }))
  const ask = async (query, locale?) => (await send('/graphql', { body: { query }, locale })).body

  it('resolves queries and fields in the locale, and gives whole maps only where asked', async () => {
    expect(await ask('{ editable { name } product { name category { name } } }', 'fr')).toEqual({
      data: {
        editable: { name: { en: 'Laptop', fr: 'Portable' } },
        product: { name: 'Portable', category: { name: 'Ordinateurs' } },
      },
    })
  })

  it('keeps String fields strings for a request without a locale', async () => {
    expect(await ask('{ product { name } }')).toEqual({ data: { product: { name: 'Laptop' } } })
  })

  it('writes in the locale, and reports a conflict with its code and no stack', async () => {
    const rename = 'mutation { rename(name: "Ordi", version: 1) { name } }'
    await ask(rename, 'fr')
    expect((await t.prisma.product.findFirst()).name).toEqual({ en: 'Laptop', fr: 'Ordi' })
    const { errors } = await ask(rename, 'fr')
    expect(errors).toMatchObject([{ message: 'Trop tard', extensions: { code: 'VERSION_CONFLICT', statusCode: 409 } }])
    expect(JSON.stringify(errors)).not.toMatch(/\.[jt]s\b|where/)
  })
})
