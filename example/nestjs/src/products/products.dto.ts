import { IsIn, IsInt, IsOptional, IsString, Max, MaxLength, Min, ValidateIf } from 'class-validator'
import { IsSlug, IsTranslations } from 'prisma-behaviors/validators'
import { LOCALES } from '../settings.js'

type Translations = Record<string, string | null>

const MAX_CENTS = 100_000_000

/** Unlike `@IsOptional()`, this does not let null through. */
const MayBeAbsent = () => ValidateIf((_, value) => value !== undefined)

export class ListQuery {
  @IsOptional()
  @IsString()
  @MaxLength(100)
  search?: string

  @IsIn(['asc', 'desc'])
  order: 'asc' | 'desc' = 'asc'
}

class ProductDto {
  @MayBeAbsent()
  @IsTranslations({ allowedLocales: LOCALES })
  description?: Translations

  @MayBeAbsent()
  @IsSlug()
  slug?: string
}

export class CreateProductDto extends ProductDto {
  @IsTranslations({ requiredLocales: ['en'], allowedLocales: LOCALES, maxLength: 200 })
  name!: Translations

  @IsInt()
  @Min(0)
  @Max(MAX_CENTS)
  priceCents!: number
}

export class UpdateProductDto extends ProductDto {
  @MayBeAbsent()
  @IsTranslations({ allowedLocales: LOCALES, maxLength: 200 })
  name?: Translations

  @MayBeAbsent()
  @IsInt()
  @Min(0)
  @Max(MAX_CENTS)
  priceCents?: number
}
