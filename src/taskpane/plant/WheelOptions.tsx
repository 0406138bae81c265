import type { JSX } from 'preact';
import { TextField, Tick } from '../Controls';
import type { ChoicesProps } from './choices';

export function WheelOptions({ choices, onChange }: ChoicesProps): JSX.Element {
  return (
    <div>
      <TextField
        id="max-turn"
        label="Longest turn"
        unit="working days, if there is a limit"
        value={choices.maxTurn}
        onInput={(maxTurn) => onChange({ maxTurn })}
      />
      <Tick
        label="Keep it simple"
        meaning="each item runs once, twice or four times"
        isOn={choices.isSimple}
        onChange={(isSimple) => onChange({ isSimple })}
      />
    </div>
  );
}
