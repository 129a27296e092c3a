import './bracket.css';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../ui/button';
import { SelectField } from '../../ui/fields';
import { Icon } from '../../ui/icon';
import { SheetView, type SheetProps } from './sheet-view';
import { positionsOn, sheetOfLine, sheetsOf } from './sheets';

interface BracketProps extends Omit<SheetProps, 'sheet'> {
  /** Stands beside the choice of a sheet. */
  tools?: ReactNode;
}

/** A bracket of any size. It turns to the sheet on which the chosen line is. */
export function Bracket({ tools, ...view }: BracketProps): ReactNode {
  const { boxes, chosenLine, label } = view;
  const sheets = useMemo(() => sheetsOf(boxes.rounds), [boxes.rounds]);
  const [wanted, setIndex] = useState(sheetOfLine(chosenLine ?? 1));
  const index = Math.min(wanted, sheets.length - 1);
  const sheet = sheets[index];

  const [followed, setFollowed] = useState(chosenLine);
  if (chosenLine !== followed) {
    setFollowed(chosenLine);
    const isInSight = positionsOn(sheet, sheet.firstRound).some((position) =>
      boxes.at(sheet.firstRound, position).seats.some(({ line }) => line === chosenLine),
    );
    if (chosenLine && !isInSight) setIndex(sheetOfLine(chosenLine));
  }

  return (
    <section className="card stack bracket" aria-label={label}>
      <div className="row bracket-tools">
        {sheets.length > 1 && (
          <div className="row unbroken">
            <Button
              icon="back"
              label="Previous part"
              onPress={() => setIndex((index || sheets.length) - 1)}
            />
            <SelectField
              label="Part of the draw"
              isBare
              options={sheets.map(({ name }, each) => [String(each), name])}
              value={String(index)}
              onChoose={(chosen) => setIndex(Number(chosen))}
            />
            <Button icon="next" label="Next part" onPress={() => setIndex((index + 1) % sheets.length)} />
          </div>
        )}
        {tools}
        <p className="bracket-key">
          <b>
            <Icon name="star" /> Rivalry
          </b>
          <i>Expected</i>
        </p>
      </div>
      <SheetView {...view} sheet={sheet} />
    </section>
  );
}
