import { SharedWork } from '../../src/platform/shared-work';

describe('shared work', () => {
  it('is done once for all who ask while it is under way, and afresh', async () => {
    const shared = new SharedWork<number>();
    let runs = 0;
    let crowd: Promise<number>[] = [];
    const count = async () => ++runs;
    const first = await shared.run('cup', () => {
      crowd = Array.from({ length: 100 }, () => shared.run('cup', count));
      return count();
    });
    expect([first, new Set(await Promise.all(crowd)), runs]).toEqual([1, new Set([2]), 2]);
  });

  it('does not keep one key waiting for another', async () => {
    const shared = new SharedWork<string>();
    void shared.run('stuck', () => new Promise(() => {}));
    expect(await shared.run('cup', async () => 'done')).toBe('done');
  });

  it('goes on after a run that fails', async () => {
    const shared = new SharedWork<string>();
    await expect(shared.run('cup', () => Promise.reject(new Error('lost')))).rejects.toThrow('lost');
    expect(await shared.run('cup', async () => 'done')).toBe('done');
  });
});
