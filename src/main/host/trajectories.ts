import { readFileSync } from 'node:fs';
import { parseTrajectories } from '../engine/bodies/trajectory-table.ts';
import { lazy } from '../util/memo.ts';
import { resourceFile } from './paths.ts';

export const bundledTrajectories = lazy(() =>
  parseTrajectories(readFileSync(resourceFile('trajectories.tsv'), 'utf8')),
);
