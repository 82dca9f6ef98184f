import { Body, Controller, Get, Module, Param, ParseIntPipe, Patch, Post } from '@nestjs/common'
import { IsString } from 'class-validator'
import { BehaviorsModule, ClientToken } from 'prisma-behaviors/nestjs'
import { IsTranslations, IsVersion } from 'prisma-behaviors/validators'
import { behaviors } from './generated/behaviors'
import { prisma } from './prisma'

export const extend = (client: typeof prisma) => client.$extends(behaviors)

export class Db extends ClientToken<ReturnType<typeof extend>>() {}

class CreateProductDto {
  @IsTranslations({ requiredLocales: ['en'] })
  name!: Record<string, string>
}

class UpdatePostDto {
  @IsString()
  title!: string

  @IsVersion()
  version!: number
}

@Controller()
export class AppController {
  constructor(private readonly db: Db) {}

  @Post('products')
  createProduct(@Body() data: CreateProductDto) {
    return this.db.product.create({ data })
  }

  @Get('products')
  listProducts() {
    return this.db.product.findMany()
  }

  @Post('posts')
  createPost(@Body('title') title: string) {
    return this.db.post.create({ data: { title } })
  }

  @Patch('posts/:id')
  updatePost(@Param('id', ParseIntPipe) id: number, @Body() data: UpdatePostDto) {
    return this.db.post.update({ where: { id }, data })
  }
}

@Module({
  imports: [
    BehaviorsModule.forRoot({ provide: Db, client: prisma, behaviors, translatable: { locales: ['en', 'fr'] } }),
  ],
  controllers: [AppController],
})
export class AppModule {}
