import { type LocaleSettings, localeSettings } from '../locale/settings.js'
import { normalizeLocale } from '../locale/tag.js'
import type { MessageCatalog, MessageOptions } from './catalog.js'

export interface MessageSettings {
  locales: LocaleSettings
  catalogs: ReadonlyMap<string, MessageCatalog>
}

export function messageSettings({ catalogs = {}, defaultLocale, fallbackLocales }: MessageOptions): MessageSettings {
  return {
    locales: localeSettings({ defaultLocale, fallbackLocales }),
    catalogs: new Map(Object.entries(catalogs).map(([tag, catalog]) => [normalizeLocale(tag), catalog])),
  }
}

// Decorators have no client to ask. On the global object, so that the ESM and the CommonJS build agree.
const SETTINGS = Symbol.for('prisma-behaviors.messages')
const shared = globalThis as { [SETTINGS]?: MessageSettings }

/** Sets the catalogs of `describeError`, the validators and the NestJS filter, for the whole process. */
export function configureMessages(options: MessageOptions): void {
  shared[SETTINGS] = messageSettings(options)
}

export const configuredMessages = (): MessageSettings => (shared[SETTINGS] ??= messageSettings({}))
