import './solves.css';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Button } from '../ui/button';
import { Menu, MenuItem } from '../ui/menu';
import { SolveOptionsDialog } from './solve-options';
import { useSolves } from './use-solves';

/** The ways to make a draw. */
export function StartButtons(): ReactNode {
  const { arrange, prepareLot } = useSolves();
  const [, navigate] = useLocation();
  const [isTuning, setTuning] = useState(false);
  return (
    <div className="row start-buttons">
      <Menu label="Other ways to draw">
        <MenuItem icon="edit" onPress={() => navigate('/draws/by-hand')}>
          Enter a draw by hand
        </MenuItem>
        <MenuItem icon="bracket" onPress={() => setTuning(true)}>
          Advanced…
        </MenuItem>
      </Menu>
      <Button icon="dice" onPress={() => prepareLot()}>
        Draw by lot
      </Button>
      <Button look="primary" onPress={() => arrange()}>
        Arrange the draw
      </Button>
      {isTuning && <SolveOptionsDialog onClose={() => setTuning(false)} />}
    </div>
  );
}
