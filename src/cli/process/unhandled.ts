/**
 * Settles as `work` does, but fails sooner if any promise is rejected meanwhile that nobody waits for, as one in an
 * author's component may be.
 */
export function failingOnUnhandled<Result>(work: Promise<Result>): Promise<Result> {
  const { promise, resolve, reject } = Promise.withResolvers<Result>();
  const fail = (reason: unknown): void =>
    reject(reason ?? new Error('a promise that nothing waits for was rejected, without a reason'));
  // Not `once`: the same component goes on failing on other pages.
  process.on('unhandledRejection', fail);
  void work.then(resolve, reject).finally(() => process.off('unhandledRejection', fail));
  return promise;
}
