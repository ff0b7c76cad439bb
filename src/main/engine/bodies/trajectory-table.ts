// Trajectories as text: a line that names each body, and under it a line for each of its states.
import { joinLines } from '../../../shared/text.ts';
import type { State, Trajectory } from './trajectory.ts';

const LEGEND = [
  '# body, Horizons id, name, source, date of prediction',
  '# Julian Day (TDB), x, y, z (km), vx, vy, vz (km/s), from the Sun in the ICRF',
];

/** A millimetre a second comes to 32 km in a year. */
const DECIMALS = [6, 0, 0, 0, 6, 6, 6];

export function trajectoriesText(trajectories: readonly Trajectory[]): string {
  const lines = trajectories.flatMap(({ horizonsId, name, source, predictedOn, states }) => [
    ['body', horizonsId, name, source, predictedOn].join('\t'),
    ...states.map((state) => state.map((value, column) => Number(value.toFixed(DECIMALS[column]))).join('\t')),
  ]);
  return joinLines([...LEGEND, ...lines]);
}

export function parseTrajectories(text: string): Trajectory[] {
  const [, ...blocks] = text.split(/^body\t/m);
  return blocks.map((block) => {
    const [head = '', ...lines] = block.trim().split(/\r?\n/);
    const [horizonsId = '', name = '', source = '', predictedOn = ''] = head.split('\t');
    const states = lines.map((line) => line.split('\t').map(Number) as unknown as State);
    return { horizonsId, name, source, predictedOn, states };
  });
}
