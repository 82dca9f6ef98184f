import { Module } from '@nestjs/common'
import { PrismaLibSql } from '@prisma/adapter-libsql'
import { BehaviorsModule } from 'prisma-behaviors/nestjs'
import { behaviors } from '../generated/behaviors/index.js'
import { PrismaClient } from '../generated/prisma/client.js'
import { Db } from './db.js'
import { fr } from './messages.js'
import { ProductsController } from './products/products.controller.js'
import { DATABASE_URL, LOCALES } from './settings.js'

@Module({
  imports: [
    BehaviorsModule.forRoot({
      provide: Db,
      client: new PrismaClient({ adapter: new PrismaLibSql({ url: DATABASE_URL }) }),
      behaviors,
      translatable: { defaultLocale: 'en', locales: LOCALES },
      http: { queryParameter: 'lang' },
      messages: { catalogs: { fr } },
    }),
  ],
  controllers: [ProductsController],
})
export class AppModule {}
