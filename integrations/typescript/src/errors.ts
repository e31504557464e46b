/** A refusal, or no answer at all. */
export class MizanError extends Error {
  override readonly name = "MizanError";

  /** @param status 0 where nothing answered */
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly details?: unknown,
    readonly requestId?: string,
  ) {
    super(message);
  }

  /** The request may be sound, and a write may have happened all the same. */
  get isOutage(): boolean {
    return this.status === 0 || this.status >= 500;
  }

  static unanswered(what: string, cause: unknown): MizanError {
    return Object.assign(new MizanError(0, "SERVICE_UNAVAILABLE", `${what} did not answer: ${cause}`), {
      cause,
    });
  }

  /** A proxy's own error page has no envelope. */
  static of(response: Response, body: unknown): MizanError {
    const error = (
      body as
        | { error?: { code?: string; message?: string; details?: unknown; requestId?: string } }
        | undefined
    )?.error;
    return new MizanError(
      response.status,
      error?.code ?? "UNKNOWN",
      error?.message ?? `Mizan answered ${response.status}`,
      error?.details,
      error?.requestId,
    );
  }
}
