/** A refusal for the user to read, without a stack trace. Nothing has been written. */
export class ScaffoldError extends Error {}
