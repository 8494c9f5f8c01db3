import type { WriteStream } from 'node:tty'

const QUIET_MS = 1000
const REDRAW_MS = 100
const CLEAR_LINE = '\r\x1b[K'

/** One line on a terminal that says what a slow review is doing. The analysis is synchronous, so no timer drives it. */
export class Progress {
  private shownAt: number | undefined

  constructor(private readonly stream: Pick<WriteStream, 'isTTY' | 'write'>) {}

  readonly show = (step: string): void => {
    const sinceStart = performance.now()
    const dueAt = this.shownAt === undefined ? QUIET_MS : this.shownAt + REDRAW_MS
    if (!this.stream.isTTY || sinceStart < dueAt) return
    this.stream.write(`${CLEAR_LINE}${step}…`)
    this.shownAt = sinceStart
  }

  clear(): void {
    if (this.shownAt !== undefined) this.stream.write(CLEAR_LINE)
  }
}
