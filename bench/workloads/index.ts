import { locale } from './locale.js'
import { peer } from './peer.js'
import { pointRead } from './point-read.js'
import { read } from './read.js'
import { create, createMany, duplicate } from './slugs.js'
import { sort } from './sort.js'
import { update } from './update.js'

/** In the order in which they run: those that never enter a locale's scope come before the first that does. */
export const GROUPS = {
  'point-read': pointRead,
  update,
  create,
  duplicate,
  'create-many': createMany,
  read,
  sort,
  peer,
  locale,
}

export type GroupName = keyof typeof GROUPS
