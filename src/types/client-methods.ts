import type { ITXClientDenyList } from '@prisma/client/runtime/client'

/** How a `$locale` client reads. */
export interface LocaleClientOptions {
  /** With `false`, a field that lacks the locale reads as null, as an edit form needs. Default: true. */
  fallback?: boolean | undefined
}

/** The generator's rule for the type of `client.$allLocales()`: it derives `allLocales` from an added `client`. */
export interface ClientTypes {
  allLocales: unknown
}

/** `Client`, or its transaction client if `Like` is one. */
export type SameKind<Like, Client> = '$extends' extends keyof Like ? Client : Omit<Client, ITXClientDenyList>

/** The methods that `translatable` adds to a client. */
export type LocaleMethods<Types extends ClientTypes> = {
  /** This client, reading and writing translatable fields in a locale. Cheap enough to call for each request. */
  $locale: () => <Client>(this: Client, locale: string, options?: LocaleClientOptions) => Client
  /** This client, reading each translatable field as a map from locale to text. */
  $allLocales: () => <Client>(this: Client) => SameKind<Client, (Types & { client: Client })['allLocales']>
}

/** What replaces them on `client.$allLocales()`. */
export type AllLocalesMethods<TextClient> = {
  /** This client, reading and writing translatable fields as text in a locale. */
  $locale: () => <Client>(this: Client, locale: string, options?: LocaleClientOptions) => SameKind<Client, TextClient>
  /** This client, which already reads each translatable field as a map. */
  $allLocales: () => <Client>(this: Client) => Client
}
