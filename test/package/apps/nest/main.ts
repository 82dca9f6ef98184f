// Starts the app, sends it a few requests and prints the answers.
import { ValidationPipe } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { AppModule } from './app.module'

async function bootstrap() {
  const app = await NestFactory.create(AppModule, { logger: ['error'], forceCloseConnections: true })
  await app.useGlobalPipes(new ValidationPipe({ transform: true })).listen(0, '127.0.0.1')

  async function send(method: string, path: string, body?: object, locale = 'en') {
    const headers = { 'content-type': 'application/json', 'accept-language': locale }
    const response = await fetch((await app.getUrl()) + path, { method, headers, body: JSON.stringify(body) })
    return [response.status, await response.json()]
  }

  const answers = {
    created: await send('POST', '/products', { name: { en: 'Laptop', fr: 'Ordinateur' } }),
    french: await send('GET', '/products', undefined, 'fr-CA'),
    invalid: await send('POST', '/products', { name: { fr: 'Écran' } }),
    post: await send('POST', '/posts', { title: 'Привет мир' }),
    saved: await send('PATCH', '/posts/1', { title: 'First', version: 1 }),
    stale: await send('PATCH', '/posts/1', { title: 'Second', version: 1 }),
  }
  console.log(JSON.stringify(answers))
  await app.close()
}

void bootstrap()
