export type {
  BehaviorsOptions,
  OptimisticLockOptions,
  SluggableOptions,
  TranslatableOptions,
} from '../extensions/options.js'
