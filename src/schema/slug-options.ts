// What the generator, the slug rules and the validator must agree on.

export const DEFAULT_MAX_LENGTH = 255

/** What a segment of a URL's path may hold unescaped, but for the apostrophe, which vanishes from slugs. */
export const SEPARATOR = /^[-._~!$&()*+,;=:@]*$/
