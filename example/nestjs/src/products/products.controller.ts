import {
  Body,
  Controller,
  Get,
  Inject,
  NotFoundException,
  Param,
  ParseIntPipe,
  Patch,
  Post,
  Query,
  Res,
  type Type,
  ValidationPipe,
} from '@nestjs/common'
import type { Response } from 'express'
import { currentLocale } from 'prisma-behaviors'
import { etag } from 'prisma-behaviors/http'
import { IfMatchVersion, SkipTranslation } from 'prisma-behaviors/nestjs'
import { Db } from '../db.js'
import { CreateProductDto, ListQuery, UpdateProductDto } from './products.dto.js'

// tsx emits no decorator metadata. Built with the Nest CLI, this needs neither `expectedType` nor `@Inject`.
const valid = (expectedType: Type) => new ValidationPipe({ expectedType, whitelist: true, transform: true })

@Controller('products')
export class ProductsController {
  constructor(@Inject(Db) private readonly db: Db) {}

  @Get()
  list(@Query(valid(ListQuery)) { search, order }: ListQuery) {
    const { product } = this.db
    return product.findMany({
      where: search ? product.whereResolved('name', { contains: search, mode: 'insensitive' }) : {},
      orderBy: product.orderByResolved('name', order),
      take: 50,
    })
  }

  @Get(':slug')
  async find(@Param('slug') slug: string, @Res() response: Response) {
    const found = await this.db.product.resolveSlug(slug)
    if (!found) throw new NotFoundException()
    if (found.moved) {
      const query = response.req.url.replace(/^[^?]*/, '')
      return response.redirect(301, `/products/${encodeURIComponent(found.slug)}${query}`)
    }
    response.setHeader('ETag', etag(found.record.version, currentLocale())).json(found.record)
  }

  @Get(':slug/translations')
  @SkipTranslation()
  translations(@Param('slug') slug: string) {
    return this.db.product.findUniqueOrThrow({ where: { slug }, select: { name: true, description: true } })
  }

  @Post()
  create(@Body(valid(CreateProductDto)) dto: CreateProductDto) {
    return this.db.product.create({ data: dto })
  }

  /** By id: a slug may pass to another product, whose version may happen to be the same. */
  @Patch(':id')
  async update(
    @Param('id', ParseIntPipe) id: number,
    @IfMatchVersion() version: number | undefined,
    @Body(valid(UpdateProductDto)) dto: UpdateProductDto,
    @Res({ passthrough: true }) response: Response,
  ) {
    // Without If-Match, `version` is undefined and the answer is 428.
    const product = await this.db.product.update({ where: { id, version }, data: dto })
    response.setHeader('ETag', etag(product.version, currentLocale()))
    return product
  }
}
