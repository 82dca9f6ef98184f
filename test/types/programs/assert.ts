type Flat<T> = 0 extends 1 & T
  ? 'any'
  : T extends Date | bigint | string | number | boolean | null | undefined
    ? T
    : T extends object
      ? { [Key in keyof T]: Flat<T[Key]> }
      : T

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `typeOf(value).is<Expected>()` compiles only if the two are the same at every depth; `any` is the same as nothing else. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Flat<Actual>, Flat<Expected>> extends true ? [] : [actual: Flat<Actual>]): void
}
