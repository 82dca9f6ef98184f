import { Inject, Injectable } from '@nestjs/common'
import { withLocale } from '../locale/context.js'
import { type LocaleSettings, localeSettings } from '../locale/settings.js'
import { normalizeLocale } from '../locale/tag.js'
import { type BehaviorsModuleOptions, MODULE_OPTIONS } from './options.js'

/** The current locale, and the locales around it. */
@Injectable()
export class TranslatableService {
  private readonly settings: LocaleSettings

  constructor(@Inject(MODULE_OPTIONS) options: BehaviorsModuleOptions) {
    this.settings = localeSettings(options.translatable)
  }

  /** The locale that the client reads and writes here. */
  getLocale(): string {
    return this.settings.currentLocale()
  }

  getDefaultLocale(): string {
    return this.settings.defaultLocale
  }

  /** The locales tried after `locale`, by default the current one, in order. */
  getFallbackLocales(locale: string = this.getLocale()): string[] {
    return this.settings.chain(normalizeLocale(locale)).slice(1)
  }

  /** The same as `withLocale`. */
  runWithLocale<T>(locale: string, callback: () => T): T {
    return withLocale(locale, callback)
  }
}
