export type { MessageCatalog, MessageCode, MessageOptions, MessageParams, MessageTemplate } from './catalog.js'
export { describeError, type ErrorDescription } from './describe-error.js'
export { configureMessages } from './settings.js'
