import { sep } from 'node:path';
import { messageOf } from '../../../diagnostics/failures.ts';
import { outOfMemory, startEngine } from './engine.ts';
import { guestProgram, type Reply, type Request } from './guest/main.ts';
import type { Services } from './host.ts';
import { decode } from './values.ts';

export type Outcome = { value: unknown } | { failure: string; stack: string };

/** Evaluates a file in an engine of its own. That lives on for as long as the value's functions do. */
export function runInSandbox(file: string, args: unknown[], folder: string, services: Services): Outcome {
  const mailbox: { reply?: Reply } = {};
  const engine = startEngine(guestProgram({ folder, separator: sep }), createAnswerer(services, mailbox));
  let isStopped = false;

  function request(message: Request): Outcome {
    mailbox.reply = undefined;
    try {
      engine.send(JSON.stringify(message));
      return outcomeOf(mailbox.reply);
    } catch (thrown) {
      isStopped = true;
      return { failure: messageOf(thrown), stack: '' };
    }
  }

  function outcomeOf(reply: Reply | undefined): Outcome {
    if (!reply) return { failure: 'it waits for something that never happens', stack: '' };
    if ('value' in reply) return { value: decode(reply.value, call) };
    return reply.failure === 'out of memory' ? { ...reply, failure: outOfMemory } : reply;
  }

  function call(index: number, args: unknown[]): unknown {
    // A function that reached a limit would reach it again for every page.
    const outcome = isStopped ? undefined : request({ function: index, args });
    return outcome && 'value' in outcome ? outcome.value : undefined;
  }

  const outcome = request({ file, args });
  if ('failure' in outcome) engine.dispose();
  return outcome;
}

/** The engine holds on to this function, so it is made where it cannot hold on to the engine. */
function createAnswerer(services: Services, mailbox: { reply?: Reply }): (question: string) => string {
  const reply = (given: Reply): void => void (mailbox.reply = given);
  const answers = new Map(
    Object.entries({ ...services, reply }) as [string, (...args: unknown[]) => unknown][],
  );
  return (question) => {
    try {
      const [name, ...args] = JSON.parse(question) as [string, ...unknown[]];
      return JSON.stringify({ value: answers.get(name)?.(...args) });
    } catch (thrown) {
      return JSON.stringify({ failure: messageOf(thrown) });
    }
  };
}
