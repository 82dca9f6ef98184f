import { type CustomDecorator, SetMetadata } from '@nestjs/common'

const SKIP_TRANSLATION = 'prisma-behaviors:skip-translation'

/** The response of this handler, or of each in this class, has whole maps. Its code still reads strings. */
export const SkipTranslation = (): CustomDecorator => SetMetadata(SKIP_TRANSLATION, true)

export const skipsTranslation = (handler: object, owner: object): boolean =>
  [handler, owner].some((target) => Reflect.getMetadata(SKIP_TRANSLATION, target) === true)
