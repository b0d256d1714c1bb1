/** Follows JavaScript one character at a time, to tell whether a bracket or a string is open. */
export class Brackets {
  #depth = 0;
  #quote = '';
  #previous = '';

  get isOpen(): boolean {
    return this.#depth > 0 || this.#quote !== '';
  }

  take(character: string): void {
    const previous = this.#previous;
    const isEscaped = previous === '\\' && this.#depth > 0;
    this.#previous = isEscaped ? '' : character;
    if (isEscaped) return;
    if (this.#quote) {
      const endsLine = character === '\n' && this.#quote !== '`' && this.#depth > 0;
      if (character === this.#quote || endsLine) this.#quote = '';
    }
    // After a letter it is an apostrophe, in a comment or in JSX's text.
    else if ('"`'.includes(character) || (character === "'" && !/\w/.test(previous))) this.#quote = character;
    else if ('{(['.includes(character)) this.#depth++;
    else if ('})]'.includes(character) && this.#depth > 0) this.#depth--;
  }
}
