import type { Page } from 'playwright-core';
import { eventually } from '../support/eventually';
import { useService } from '../support/service';
import { useBrowser } from './use-browser';

const service = useService();
const open = useBrowser();

/** An editor shows only the lines that are in sight, so its text is read and set through CodeMirror. */
type Editor = Element & { CodeMirror: { getValue(): string; setValue(text: string): void } };
const answerOn = (page: Page) =>
  page.$eval('.result-window .CodeMirror', (pane: Editor) => pane.CodeMirror.getValue());

async function run(page: Page, operation: string, expected: RegExp, seconds = 20) {
  await page.locator('.graphiql-execute-button').click();
  await page.getByRole('menuitem', { name: operation }).click();
  await eventually(async () => expect(await answerOn(page)).toMatch(expected), seconds);
}

describe('GraphiQL', () => {
  it('links to the organiser’s app', async () => {
    const page = await open(`${service.url}/`);
    await page.getByRole('link', { name: 'Open Marquee’s app' }).click();
    await page.getByRole('button', { name: 'Sign up' }).waitFor();
    expect(page.url()).toBe(`${service.url}/app`);
  });

  it('takes a newcomer from sign-up to a public page by clicks alone, and then follows a subscription', async () => {
    const page = await open(`${service.url}/`);
    await run(page, 'Step1_SignUp', /"token"/);
    await run(page, 'Step2_CreateTournament', /"tournamentId"/);
    await run(page, 'Step3_Solve', /"jobId"/);
    await eventually(() => run(page, 'Step4_ReadBracket', /"OPTIMAL"[^]*"isRivalry": true/, 2));
    await run(page, 'Step5_Publish', /"publicUrl"/);
    const published = await open(JSON.parse(await answerOn(page)).data.publishBracket.publicUrl);
    expect(await published.locator('.match.rivalry').count()).toBe(2);

    await page.$eval('.graphiql-query-editor .CodeMirror', (pane: Editor) =>
      pane.CodeMirror.setValue(
        'subscription Follow($jobId: ID!) { solveJobChanged(id: $jobId) { state } } query Other { me { id } }',
      ),
    );
    await run(page, 'Follow', /"solveJobChanged"[^]*"DONE"/);
  });

  it('shows the documentation of the schema', async () => {
    const page = await open(`${service.url}/`);
    await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
    await page.getByRole('link', { name: 'Mutation', exact: true }).first().click();
    await page.getByRole('link', { name: 'solveTournament', exact: true }).waitFor();
    expect(await page.locator('.graphiql-doc-explorer').innerText()).toContain('publishBracket');
  });
});
