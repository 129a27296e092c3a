import { Client, PASSWORD } from '../support/client';
import { eventually } from '../support/eventually';
import { useService } from '../support/service';

const service = useService();

it("GraphiQL's worked example leads from sign-up to a public page", async () => {
  const query = await (await fetch(`${service.url}/assets/first-bracket.graphql`)).text();
  let client = new Client(service.url);
  const run = async (operationName: string, variables = {}) => {
    const { data, errors } = await (
      await client.fetch(JSON.stringify({ query, operationName, variables }))
    ).json();
    expect(errors).toBeUndefined();
    return data;
  };

  const account = { email: 'newcomer@example.com', password: PASSWORD };
  await run('Step1_SignUp', account);
  client = new Client(service.url, (await run('LogIn', account)).logIn.token);
  const { createTournament } = await run('Step2_CreateTournament');
  const { solveTournament } = await run('Step3_Solve', createTournament);
  const { bracketId } = await eventually(async () => {
    const { solveJob } = await run('Step4_ReadBracket', solveTournament);
    expect(solveJob).toMatchObject({ state: 'DONE', status: 'OPTIMAL' });
    return solveJob.bracket;
  });
  const { publishBracket } = await run('Step5_Publish', { bracketId });
  expect(await (await fetch(publishBracket.publicUrl)).text()).toContain('Club Cup');
});
