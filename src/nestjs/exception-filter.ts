import { STATUS_CODES } from 'node:http'
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Inject, Logger } from '@nestjs/common'
import { BaseExceptionFilter, HttpAdapterHost } from '@nestjs/core'
import { throwError } from 'rxjs'
import { httpStatus } from '../http/http-status.js'
import { describeError } from '../messages/describe-error.js'

/** Matches by what an error says, so no Prisma class is imported and server faults still reach the app's own filters. */
class ClientMistake {
  static [Symbol.hasInstance](error: unknown): boolean {
    return (httpStatus(error) ?? 500) < 500
  }
}

/** Answers each error that `httpStatus` blames on the client, in the request's language. */
@Catch(ClientMistake)
export class BehaviorsExceptionFilter implements ExceptionFilter {
  private readonly logger = new Logger('BehaviorsExceptionFilter')

  constructor(@Inject(HttpAdapterHost) private readonly adapterHost: HttpAdapterHost) {}

  catch(error: unknown, host: ArgumentsHost): unknown {
    const description = describeError(error)
    if (!description) throw error
    const { code, message, params, locale } = description
    // A bad sort direction or search text may be the client's or the app's, and the answer does not say which it was.
    if (code === 'INVALID_ARGUMENT') this.logger.warn(String(error))
    const type = host.getType<string>()
    const request = type === 'http' ? host.switchToHttp().getRequest<{ headers: { 'if-match'?: string } }>() : undefined
    const statusCode = httpStatus(error, { ifMatch: request?.headers['if-match'] }) ?? 500
    const body = { statusCode, error: STATUS_CODES[statusCode], code, message, params }

    if (type === 'graphql') {
      // Outside production Apollo sends the stack to the client.
      throw Object.assign(new Error(message), { stack: message, extensions: { code, statusCode, params } })
    }
    if (type !== 'http') return throwError(() => body)
    const { httpAdapter } = this.adapterHost
    const response: unknown = host.switchToHttp().getResponse()
    if (!httpAdapter.isHeadersSent(response)) httpAdapter.setHeader(response, 'Content-Language', locale)
    return new BaseExceptionFilter(httpAdapter).catch(new HttpException(body, statusCode, { cause: error }), host)
  }
}
