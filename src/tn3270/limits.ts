/** What one server allows. A client that goes past a limit loses its own session and no other. */
export interface Limits {
  readonly connections: number;
  /** A full 24x80 screen with every other cell a field is under 5,000 bytes. */
  readonly recordBytes: number;
  /** From the TCP connection to 3270 mode, with the TLS handshake. */
  readonly negotiationSeconds: number;
  readonly unsentBytes: number;
  /** A real terminal locks its keyboard, so it has one key unanswered at most. */
  readonly unansweredKeys: number;
  /** Counted from the last attention key, as keep-alives are not the operator's doing. 0 is no limit. */
  readonly idleMinutes: number;
}

export const DEFAULT_LIMITS: Limits = {
  connections: 1000,
  recordBytes: 16_384,
  negotiationSeconds: 10,
  unsentBytes: 262_144,
  unansweredKeys: 16,
  idleMinutes: 30,
};

/** Why a client cannot be served. The message is told to the client and logged, so it never quotes typed data. */
export class ClientFault extends Error {}
