// What the generated module's types are made of. Apps name these only through their declaration files.
export type {
  BehaviorsOptions,
  OptimisticLockOptions,
  SluggableOptions,
  TranslatableOptions,
} from '../extensions/options.js'
export type * from './client-methods.js'
export type * from './extension.js'
export type * from './locking-methods.js'
export type * from './model.js'
export type * from './operations.js'
export type * from './slug-methods.js'
export type * from './text.js'
export type * from './translation-methods.js'
