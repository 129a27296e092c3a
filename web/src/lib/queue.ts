export type Queue = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** Runs each piece of work once those before it have ended, however they ended. */
export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}
