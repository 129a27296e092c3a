import fc from 'fast-check';
import { useServices } from '../support/database';
import { newOrganiser } from '../support/jobs';

const services = useServices();

it("keeps a user's first waiting job behind at most one of each other user's, and starves none", async () => {
  const users = [await newOrganiser(services), await newOrganiser(services), await newOrganiser(services)];
  const waiting = () =>
    services.db.solveJob.findMany({
      where: { state: 'QUEUED' },
      select: { id: true, requestedById: true },
      orderBy: [{ priority: 'asc' }, { id: 'asc' }],
    });
  const steps = fc.array(fc.constantFrom(0, 0, 0, 1, 2, 'serve', 'serve'), { minLength: 20, maxLength: 30 });

  const isFair = fc.asyncProperty(steps, async (script) => {
    await services.db.solveJob.deleteMany();
    for (const step of script) {
      const before = await waiting();
      if (step === 'serve') {
        if (before[0]) await services.db.solveJob.delete({ where: { id: before[0].id } });
        continue;
      }
      const job = await users[step].ask();
      const after = await waiting();
      expect(after[0]).toEqual(before[0] ?? after[0]);
      const ahead = after.slice(
        0,
        after.findIndex(({ id }) => id === job.id),
      );
      const aheadOf = (userId: string) =>
        ahead.filter(({ requestedById }) => requestedById === userId).length;
      const own = aheadOf(job.requestedById);
      expect(own).toBe(before.filter(({ requestedById }) => requestedById === job.requestedById).length);
      if (own === 0) for (const { caller } of users) expect(aheadOf(caller.userId)).toBeLessThanOrEqual(1);
    }
  });
  await fc.assert(isFair, { seed: 7, numRuns: 4 });
});
