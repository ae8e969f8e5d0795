/** The call itself is wrong, whatever the input holds. */
export class UsageError extends Error {}
