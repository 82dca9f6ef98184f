import type { GetCountResult, PrismaPromise } from '@prisma/client/runtime/client'
import type { Bound, Found, Given, ModelTypes, NoArgs, Shape } from './model.js'
import type { TextChecked } from './text.js'

/** The types of a model whose operations are replaced. */
export interface OperationTypes extends ModelTypes {
  /** Each operation's arguments, other than `select`, `include` and `omit`. */
  args: object
}

/** The arguments of an operation, other than `select`, `include` and `omit`. */
export type ArgsOf<M extends OperationTypes, Operation> = M['args'][Operation & keyof M['args']]

/** A promise of a row, with a method for each of its relations. */
export type Fluent<M extends ModelTypes, Delegate, Row, Null> = PrismaPromise<Row | Null> &
  FluentRelations<M, Delegate, Null>

/** A method for each relation. */
export type FluentRelations<M extends ModelTypes, Delegate, Null> = (M & { delegate: Delegate; null: Null })['fluent']

/** The fluent method of a to-one relation. */
export type FluentOne<M extends ModelTypes, Delegate, Null, Filter = unknown> = <const A = NoArgs>(
  args?: Shape<M, Delegate, A> & Filter,
) => Fluent<M, Delegate, Found<M, Delegate, A>, Null>

/** The fluent method of a to-many relation. */
export type FluentMany<M extends OperationTypes, Delegate, Null> = <const A = NoArgs>(
  args?: Shape<M, Delegate, A> & ArgsOf<M, 'findMany'>,
) => PrismaPromise<Found<M, Delegate, A>[] | Null>

/** Prisma's operations, taking translatable fields. Each is wrapped in a function, as `$extends` wants it. */
export interface Operations<M extends OperationTypes> {
  /** Finds the row with a unique value, or gives null. */
  findUnique: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & ArgsOf<M, 'findUnique'>,
  ) => Fluent<M, T, Found<M, T, A>, null>
  /** Finds the row with a unique value, or throws. */
  findUniqueOrThrow: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & ArgsOf<M, 'findUnique'>,
  ) => Fluent<M, T, Found<M, T, A>, never>
  /** Finds the first row that matches, or gives null. `orderBy` takes translatable fields. */
  findFirst: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args?: Shape<M, T, A> & ArgsOf<M, 'findMany'>,
  ) => Fluent<M, T, Found<M, T, A>, null>
  /** Finds the first row that matches, or throws. `orderBy` takes translatable fields. */
  findFirstOrThrow: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args?: Shape<M, T, A> & ArgsOf<M, 'findMany'>,
  ) => Fluent<M, T, Found<M, T, A>, never>
  /** Finds the rows that match. `orderBy` takes translatable fields. */
  findMany: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args?: Shape<M, T, A> & ArgsOf<M, 'findMany'>,
  ) => PrismaPromise<Found<M, T, A>[]>
  /** Creates a row. A translatable field takes the current locale's text, or a map of locales. */
  create: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & WriteArgs<M, 'create', A>,
  ) => Fluent<M, T, Found<M, T, A>, never>
  /** Creates rows and counts them. A translatable field takes the current locale's text, or a map of locales. */
  createMany: () => <const A = NoArgs>(
    args: Given<A> | WriteArgs<M, 'createMany', A>,
  ) => PrismaPromise<{ count: number }>
  /** Creates rows and gives them. A translatable field takes the current locale's text, or a map of locales. */
  createManyAndReturn: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: (Given<A> | Bound<M, T>['createManyShape']) & WriteArgs<M, 'createMany', A>,
  ) => PrismaPromise<Found<M, T, A>[]>
  /** Updates a row. Of a translatable field, only the locales that are named change. */
  update: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & WriteArgs<M, 'update', A>,
  ) => Fluent<M, T, Found<M, T, A>, never>
  /** Updates rows and counts them. Of a translatable field, only the locales that are named change. */
  updateMany: () => <const A = NoArgs>(
    args: Given<A> | WriteArgs<M, 'updateMany', A>,
  ) => PrismaPromise<{ count: number }>
  /** Updates rows and gives them. Of a translatable field, only the locales that are named change. */
  updateManyAndReturn: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: (Given<A> | Bound<M, T>['updateManyShape']) & WriteArgs<M, 'updateMany', A>,
  ) => PrismaPromise<Found<M, T, A>[]>
  /** Updates a row, or creates it. A translatable field takes the current locale's text, or a map of locales. */
  upsert: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & WriteArgs<M, 'upsert', A>,
  ) => Fluent<M, T, Found<M, T, A>, never>
  /** Deletes a row and gives it. */
  delete: () => <const A = NoArgs, T extends object = object>(
    this: T,
    args: Shape<M, T, A> & ArgsOf<M, 'findUnique'>,
  ) => Fluent<M, T, Found<M, T, A>, never>
  /** Deletes the rows that match, and counts them. */
  deleteMany: () => (args?: ArgsOf<M, 'deleteMany'>) => PrismaPromise<{ count: number }>
  /** Counts the rows that match. */
  count: () => <A = NoArgs>(args?: Given<A> | ArgsOf<M, 'count'>) => PrismaPromise<GetCountResult<A>>
}

type WriteArgs<M extends OperationTypes, Operation, A> = ArgsOf<M, Operation> & TextChecked<M, A>
