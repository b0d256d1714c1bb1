const started = performance.now();
const onTerminal = process.stderr.isTTY;
/** A terminal's line is redrawn often. A log gets a line now and then, and none for a short run. */
const pauseMs = onTerminal ? 100 : 2000;
let lastShown = started;
let lineIsOpen = false;

export function progress(label: string, done: number, total: number): void {
  if (performance.now() - lastShown < pauseMs) return;
  lastShown = performance.now();
  const text = `${label}: ${done} of ${total}`;
  process.stderr.write(onTerminal ? `\r\x1b[K${text}` : `${text}\n`);
  lineIsOpen = onTerminal;
}

export function endProgress(): void {
  if (lineIsOpen) process.stderr.write('\r\x1b[K');
  lineIsOpen = false;
}
