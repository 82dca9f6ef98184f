import { withLocale } from 'prisma-behaviors'
import { expect, it } from 'vitest'
import { localeSettings } from '../../src/locale/settings.js'

it.each([
  [{}, 'pt-BR', 'pt-BR pt en'],
  [{ defaultLocale: 'de_at' }, 'fr', 'fr de-AT de'],
  [{ fallbackLocales: [] }, 'fr', 'fr'],
  [{ fallbackLocales: { ca: ['es', 'fr'] } }, 'ca-ES', 'ca-ES ca es fr'],
  [{ fallbackLocales: { ca: ['es'] } }, 'it', 'it en'],
])('with %j, tries for %s: %s', (options, locale, chain) => {
  expect(localeSettings(options).chain(locale).join(' ')).toBe(chain)
})

it('takes the current locale from withLocale, then getLocale, then the default', () => {
  let own = null
  const { currentLocale } = localeSettings({ getLocale: () => own })
  expect(currentLocale()).toBe('en')
  own = 'pt_br'
  expect([currentLocale(), withLocale('fr', currentLocale)]).toEqual(['pt-BR', 'fr'])
})

it('refuses a default locale that is not allowed, and a fallback that is no list', () => {
  expect(() => localeSettings({ locales: ['de'] })).toThrow('The default locale "en" is not in `locales`')
  expect(() => localeSettings({ fallbackLocales: { ca: 'es' } as any })).toThrow('`fallbackLocales.ca` must be a list')
})
