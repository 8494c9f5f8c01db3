/** A review that cannot go on. The message names the cause and the way out, and is shown without a stack trace. */
export class ReviewError extends Error {}

/** The project guard turned the folder down: it holds no CAP Node.js project. */
export class Refusal extends ReviewError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
