/** Relative to the repository's root, where npm runs its scripts. */
export const DATABASE_URL = 'file:./prisma/example.db'
