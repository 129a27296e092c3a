import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { ask, change, send } from '../api/client';
import { DeleteBracketDocument, DrawProblemDocument, UpdateBracketDocument } from '../api/generated';
import { saveFile } from '../lib/files';
import { theRound } from '../lib/rounds';
import { isolate } from '../lib/words';
import { AmendmentHistory } from '../matches/history';
import { Downloads } from '../sharing/downloads';
import { SolveOptionsDialog } from '../solves/solve-options';
import { freshSeed, useSolves } from '../solves/use-solves';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { Dialog, FormDialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { Menu, MenuItem } from '../ui/menu';
import { hasResult, titleOf, type Draw } from './draw';

/** Each of these makes another draw, and leaves this one as it is. */
export function DrawAgainMenu({ draw }: { draw: Draw }): ReactNode {
  const { arrange, prepareLot } = useSolves();
  const [, navigate] = useLocation();
  const [isTuning, setTuning] = useState(false);
  const { id, rivalries, redrawableAfterRound, rounds } = draw;
  return (
    <>
      <Menu label="Draw again" face="Draw again">
        {redrawableAfterRound && (
          <MenuItem icon="swap" onPress={() => arrange({ near: id, redraw: true })}>
            Redraw {theRound(redrawableAfterRound + 1, rounds)}
          </MenuItem>
        )}
        <MenuItem icon="check" onPress={() => arrange({ near: id })}>
          Mend it, with the fewest moves
        </MenuItem>
        <MenuItem icon="bracket" onPress={() => arrange({ seed: freshSeed() })}>
          Arrange another
        </MenuItem>
        <MenuItem icon="dice" onPress={() => prepareLot()}>
          By lot
        </MenuItem>
        {rivalries.some(({ required, isLeftOut }) => !required && !isLeftOut) && (
          <MenuItem icon="star" onPress={() => prepareLot({ sameRivalriesAs: id })}>
            By lot, with these rivalries
          </MenuItem>
        )}
        <MenuItem icon="edit" onPress={() => navigate('/draws/by-hand')}>
          By hand
        </MenuItem>
        <MenuItem icon="more" onPress={() => setTuning(true)}>
          Advanced…
        </MenuItem>
      </Menu>
      {isTuning && <SolveOptionsDialog onClose={() => setTuning(false)} />}
    </>
  );
}

export function DrawMenu({ draw }: { draw: Draw }): ReactNode {
  const { name, canOrganise, publishedBracket } = useTournament();
  const [, navigate] = useLocation();
  const [dialog, setDialog] = useState<'rename' | 'downloads' | 'history'>();
  const close = (): void => setDialog(undefined);
  const { id, lot, hasThirdPlaceMatch, publishedAt, slots } = draw;
  const update = (input: { name?: string | null; hasThirdPlaceMatch?: boolean }): Promise<unknown> =>
    change(UpdateBracketDocument, { input: { ...input, bracketId: id } });

  async function downloadProblem(): Promise<void> {
    const { bracket } = await ask(DrawProblemDocument, { id });
    if (bracket) saveFile(`${name}.json`, new Blob([JSON.stringify(bracket.problem, null, 2)]));
  }

  const dropThirdPlace = (): void =>
    askFirst({
      title: 'Drop the match for third place?',
      effect: 'Any time and court that it has go with it.',
      action: 'Drop it',
      onConfirm: () => update({ hasThirdPlaceMatch: false }),
    });

  const remove = (): void =>
    askFirst({
      title: `Delete ${isolate(titleOf(draw))}?`,
      effect: `It is gone for good${draw.matches.some(hasResult) ? ', with its results' : ''}. The players and rules stay.`,
      action: 'Delete',
      onConfirm: () => send(DeleteBracketDocument, { id }).then(() => navigate('/draws', { replace: true })),
    });

  return (
    <>
      <Menu label="More for this draw">
        <MenuItem icon="compare" onPress={() => navigate(`/draws/compare?first=${id}`)}>
          Compare
        </MenuItem>
        {lot && (
          <MenuItem icon="dice" onPress={() => navigate(`/draws/lots/${lot.id}`)}>
            See its lot
          </MenuItem>
        )}
        <MenuItem icon="info" onPress={() => setDialog('history')}>
          What has been changed
        </MenuItem>
        <MenuItem icon="download" onPress={() => setDialog('downloads')}>
          Download…
        </MenuItem>
        {canOrganise && (
          <MenuItem icon="edit" onPress={() => setDialog('rename')}>
            Rename…
          </MenuItem>
        )}
        {canOrganise && slots.filter(Boolean).length >= 4 && (
          <MenuItem
            icon="trophy"
            onPress={hasThirdPlaceMatch ? dropThirdPlace : () => update({ hasThirdPlaceMatch: true })}
          >
            {hasThirdPlaceMatch ? 'Drop the match for third place…' : 'Add a match for third place'}
          </MenuItem>
        )}
        {canOrganise && publishedBracket && !publishedAt && (
          <MenuItem icon="swap" onPress={() => navigate(`/draws/${id}/into/${publishedBracket.id}`)}>
            Give its lines to the published draw…
          </MenuItem>
        )}
        {canOrganise && !publishedAt && (
          <MenuItem icon="trash" isDangerous onPress={remove}>
            Delete…
          </MenuItem>
        )}
      </Menu>
      {dialog === 'rename' && (
        <FormDialog
          title="Name the draw"
          action="Save"
          onSubmit={(values) => update({ name: values.name.trim() || null })}
          onClose={close}
        >
          <TextField label="Name" name="name" defaultValue={draw.name ?? ''} hint="Only members see it." />
        </FormDialog>
      )}
      {dialog === 'downloads' && (
        <Dialog title="Download the draw" isWide onClose={close}>
          <Downloads bracketId={id} />
          <div className="row">
            <Button look="quiet" icon="download" onPress={downloadProblem}>
              Its players and rules, as a file
            </Button>
          </div>
        </Dialog>
      )}
      {dialog === 'history' && (
        <Dialog title="What has been changed" isWide onClose={close}>
          <AmendmentHistory draw={draw} />
        </Dialog>
      )}
    </>
  );
}
