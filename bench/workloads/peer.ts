import { createRequire } from 'node:module'
import { documentedIndex } from '../seeds.js'
import { count, type Group, type Untyped, type Workload } from '../workload.js'
import { needProducts } from './read.js'
import { learnCollations } from './sort.js'

export const requirePeer = createRequire(new URL('../peers/package.json', import.meta.url))

/** The products as a TypeORM entity, with the parts that the peer's Nest module would wire up. */
async function connect(url: string) {
  requirePeer('reflect-metadata')
  const orm = requirePeer('typeorm')
  const peer = requirePeer('@nestbolt/translatable')

  class Product extends peer.TranslatableMixin(class {}) {}
  orm.PrimaryColumn('int')(Product.prototype, 'id')
  orm.Column('jsonb')(Product.prototype, 'name')
  peer.Translatable()(Product.prototype, 'name')
  for (const column of ['price', 'categoryId']) orm.Column('int')(Product.prototype, column)
  orm.Entity('Product')(Product)

  const source = await new orm.DataSource({ type: 'postgres', url, entities: [Product] }).initialize()
  source.subscribers.push(new peer.TranslatableSubscriber())
  const service = new peer.TranslatableService({ defaultLocale: 'en' })
  return { peer, source, service, interceptor: new peer.TranslatableInterceptor(service), Product }
}

/** Beside `@nestbolt/translatable`, whose query helpers write PostgreSQL's SQL. */
export const peer: Group = async function* (bench) {
  if (bench.provider !== 'postgresql') return
  await needProducts(bench)
  await learnCollations(bench)
  const { peer, source, service, interceptor, Product } = await connect(bench.url)
  const { page, rows } = bench.size

  const workload = (name: string, args: (product: Untyped) => object, build: (query: Untyped) => Untyped) =>
    ({
      name,
      beside: '`@nestbolt/translatable`',
      isForeign: true,
      async ours({ db }) {
        const { product } = db.$locale('fr')
        return JSON.stringify(await product.findMany(args(product)))
      },
      theirs: () =>
        service.runWithLocale('fr', async () => {
          const products = await build(source.createQueryBuilder(Product, 'p')).getMany()
          return JSON.stringify(interceptor.resolveTranslations(products, service.getLocale()))
        }),
      leaveScope: () => service.localeStorage.disable(),
      outcome: JSON.parse,
    }) satisfies Workload

  const sorted = (index: string) =>
    workload(
      `first 20 of ${count(rows)} sorted by one locale, ${index}`,
      (product) => ({ orderBy: product.orderByTranslation('name', 'fr'), take: 20 }),
      (query) => peer.orderByTranslation(query, 'name', 'fr').addOrderBy('p.id').limit(20),
    )
  try {
    yield workload(
      `${count(page)} rows read and serialised`,
      () => ({ orderBy: { id: 'asc' }, take: page }),
      (query) => query.orderBy('p.id').limit(page),
    )
    yield workload(
      `search of ${count(rows)} for an exact text`,
      (product) => ({ where: product.whereTranslation('name', 'fr', 'Bureau 1007919') }),
      (query) => peer.whereTranslation(query, 'name', 'fr', 'Bureau 1007919'),
    )
    yield workload(
      `search of ${count(rows)} for a pattern`,
      (product) => ({ where: product.whereTranslationLike('name', 'fr', '%reau 10079%'), orderBy: { id: 'asc' } }),
      (query) => peer.whereTranslationLike(query, 'name', 'fr', '%reau 10079%').orderBy('p.id'),
    )
    yield sorted('no index')
    await bench.run(documentedIndex('one_locale', ['fr']))
    await bench.run(`CREATE INDEX peers ON "Product" (("name" ->> 'fr'), "id"); ANALYZE "Product"`)
    yield sorted('each with its index')
  } finally {
    await source.destroy()
  }
}
