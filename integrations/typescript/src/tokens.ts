import { MizanError } from "./errors";

export interface Credentials {
  /** The issuer's token endpoint. */
  tokenUrl: string;
  clientId: string;
  clientSecret: string;
  /** For issuers that ask for one. */
  scope?: string;
  audience?: string;
}

const EARLY_SECONDS = 30;

/** Gets a token by OAuth client credentials, and keeps it until shortly before it expires. */
export class Tokens {
  private current: { token: Promise<string>; until: number } | undefined;

  constructor(
    private readonly credentials: Credentials,
    private readonly timeoutMs: number,
  ) {}

  /** Callers that come together share one request. */
  get(): Promise<string> {
    if (this.current && Date.now() < this.current.until) {
      return this.current.token;
    }
    const entry = {
      until: Number.POSITIVE_INFINITY,
      token: this.ask().then(
        (grant) => {
          entry.until = Date.now() + ((grant.expires_in ?? 60) - EARLY_SECONDS) * 1000;
          return grant.access_token;
        },
        (failure) => {
          entry.until = 0;
          throw failure;
        },
      ),
    };
    this.current = entry;
    return entry.token;
  }

  discard(): void {
    this.current = undefined;
  }

  private async ask(): Promise<{ access_token: string; expires_in?: number }> {
    const { tokenUrl, clientId, clientSecret, scope, audience } = this.credentials;
    const body = new URLSearchParams({
      grant_type: "client_credentials",
      client_id: clientId,
      client_secret: clientSecret,
      ...(scope && { scope }),
      ...(audience && { audience }),
    });
    try {
      const answer = await fetch(tokenUrl, {
        method: "POST",
        body,
        signal: AbortSignal.timeout(this.timeoutMs),
      });
      if (!answer.ok) {
        throw new MizanError(
          answer.status,
          "TOKEN_REFUSED",
          `The issuer answered ${answer.status}: ${await answer.text()}`,
        );
      }
      return (await answer.json()) as { access_token: string; expires_in?: number };
    } catch (failure) {
      throw failure instanceof MizanError ? failure : MizanError.unanswered("The issuer", failure);
    }
  }
}
