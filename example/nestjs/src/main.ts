import 'reflect-metadata'
import { NestFactory } from '@nestjs/core'
import { AppModule } from './app.module.js'
import { Db } from './db.js'
import { seed } from './products/seed.js'
import { PORT } from './settings.js'

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'], forceCloseConnections: true })
app.enableShutdownHooks()
await seed(app.get(Db))
await app.listen(PORT, '127.0.0.1')

console.log(`The catalogue is at ${await app.getUrl()}/products`)
