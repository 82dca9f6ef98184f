import { createParamDecorator, type ExecutionContext } from '@nestjs/common'
import { type IfMatchOptions, versionFromIfMatch } from '../http/if-match.js'

const decorator = createParamDecorator((options: IfMatchOptions, context: ExecutionContext) => {
  const { headers } = context.switchToHttp().getRequest<{ headers: { 'if-match'?: string } }>()
  return versionFromIfMatch(headers['if-match'], options)
})

/** A controller's parameter that gets `versionFromIfMatch` of the request. */
export const IfMatchVersion = (options: IfMatchOptions = {}): ParameterDecorator => decorator(options)
