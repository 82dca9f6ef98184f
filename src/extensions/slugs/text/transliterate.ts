import { transliterate as romanize } from 'transliteration'

/** The text in Latin letters. */
export function transliterate(text: string, options: { locale?: string } = {}): string {
  const plain = text.normalize('NFKC')
  return romanize(options.locale === 'tr' ? plain : plain.replace(/[äöü]/gi, '$&e'))
}
