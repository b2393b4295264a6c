const VALID_NAME = /^[A-Z@#$][A-Z\d@#$]{0,7}$/;

export type LuClaim = { readonly name: string } | { readonly refused: 'invalid' | 'in use' };

/** The logical units of one server. Any well-formed name may be asked for, by one terminal at a time. */
export class LuNames {
  readonly #taken = new Set<string>();

  claim(requested?: string): LuClaim {
    const name = requested?.toUpperCase() ?? this.#firstFree();
    if (!VALID_NAME.test(name)) return { refused: 'invalid' };
    if (this.#taken.has(name)) return { refused: 'in use' };
    this.#taken.add(name);
    return { name };
  }

  release(name: string): void {
    this.#taken.delete(name);
  }

  #firstFree(): string {
    for (let number = 1; ; number++) {
      const name = `NFC${String(number).padStart(5, '0')}`;
      if (!this.#taken.has(name)) return name;
    }
  }
}
