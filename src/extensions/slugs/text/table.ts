/** Reads `'ä:ae ь:'` as a map from `ä` to `ae` and from `ь` to nothing. */
export function table(pairs: string): ReadonlyMap<string, string> {
  return new Map(pairs.match(/\S+/g)?.map((pair) => pair.split(':') as [string, string]))
}
