import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withProgram } from '../support/needs.ts';
import { startOrrery } from '../support/process.ts';
import { tempDir } from '../support/service.ts';

/** Each of these prints what its shell offers for the words. */
const ASK = {
  bash: (words) =>
    `COMP_WORDS=(${words}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _orrery; printf '%s\\n' "\${COMPREPLY[@]}"`,
  zsh: (words) => `_describe() { print -l -- \${(M)choices:#$words[-1]*} }; words=(${words}); CURRENT=$#words; _orrery`,
  fish: (words) => `complete -C '${words}'`,
};

for (const [shell, ask] of Object.entries(ASK))
  withProgram(shell)(`completion in ${shell}`, () => {
    test('offers commands, and the flags of each', async () => {
      const script = join(tempDir(), 'completion');
      writeFileSync(script, (await startOrrery(['completion', shell]).finished).stdout);
      const prelude = `${shell === 'zsh' ? 'compdef() { : }; ' : ''}source '${script}'`;
      const offered = (words) =>
        execFileSync(shell, ['-c', `${prelude}; ${ask(words)}`], { encoding: 'utf8' }).match(/^[\w-]+/gm);
      expect(offered('orrery remi')).toEqual(['remind']);
      expect(offered('orrery planet-time --miss')).toEqual(['--mission']);
    });
  });

test('--help lists the commands by subject, the daily ones first', async () => {
  const { stdout } = await startOrrery(['--help']).finished;
  expect(stdout).toMatch(/^Every day:\n {2}now .*^Meetings:\n {2}next-meeting-slot.*^Reminders:/ms);
  expect(stdout.match(/^\S.*:$/gm).slice(0, 2)).toEqual(['Options:', 'Every day:']);
});
