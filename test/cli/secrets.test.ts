import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { shellQuote } from '../../src/shared/text.ts';
import { calendar, meeting } from '../support/ics.ts';
import { withProgram } from '../support/needs.ts';
import { cleanEnv, LAUNCHER, startOrrery, startStandIn } from '../support/process.ts';

const PASSWORD = ' pässword 1 ';

async function startCalendar() {
  const logins = new Set();
  const { url } = await startStandIn(({ headers: { authorization } }, response) => {
    if (!authorization) return void response.writeHead(401, { 'www-authenticate': 'Basic realm="Work"' }).end();
    logins.add(Buffer.from(authorization.slice('Basic '.length), 'base64').toString());
    response.setHeader('content-type', 'text/calendar');
    response.end(calendar(meeting('Review', '20260316T1600', '20260316T1700')));
  });
  return { url: `${url}/work.ics`, logins };
}

function saveFeed(args, input) {
  const { child, finished } = startOrrery(['save-feed', '--username', 'ops', ...args]);
  child.stdin.end(input);
  return finished;
}

test.each([
  ['with no line break', (url) => [['--url', url, '--password-stdin'], PASSWORD]],
  ['from Notepad', (url) => [['--url', url, '--password-stdin'], `\ufeff${PASSWORD}\r\n`]],
  ['after the address', (url) => [['--password-stdin', '--url-stdin'], `${url}\n${PASSWORD}\n`]],
  ['as a flag', (url) => [['--url', url, '--password', PASSWORD], '']],
])('a password %s reaches the server', async (_name, given) => {
  const { url, logins } = await startCalendar();
  const { code, stdout, stderr } = await saveFeed(...given(url));
  expect([code, ...logins]).toEqual([0, `ops:${PASSWORD}`]);
  expect(stdout + stderr).not.toContain('pässword');
});

test.each([
  [[], '', 'No password was given'],
  [[], 'hunter2\nlogin: ops\n', 'has 2 lines'],
  [['--password', 'hunter2'], '', 'cannot be used with'],
  [['-'], '', 'both a file and password'],
])('--password-stdin %j with the input %j is refused', async (more, input, cause) => {
  const { url, logins } = await startCalendar();
  const { code, stderr } = await saveFeed(['--url', url, '--password-stdin', ...more], input);
  expect([code, stderr, logins.size]).toEqual([1, expect.stringContaining(cause), 0]);
  expect(stderr).not.toContain('hunter2');
});

// The `script` of util-linux gives a command a terminal. That of macOS has no --version, and so is passed over.
withProgram('script')('at a terminal', () => {
  async function run(args, keys = undefined) {
    const command = [process.execPath, LAUNCHER, ...args].map(shellQuote).join(' ');
    const child = spawn('script', ['-qec', command, '/dev/null'], { env: cleanEnv() });
    onTestFinished(() => void child.kill());
    let screen = '';
    child.stdout.setEncoding('utf8').on('data', (text) => {
      screen += text;
      if (screen.endsWith('Password (not shown): ')) child.stdin.write(keys);
    });
    const [code] = await once(child, 'close');
    return { code, screen };
  }

  test('a user name asks for the password, which is not shown', async () => {
    const { url, logins } = await startCalendar();
    const { code, screen } = await run(['save-feed', '--url', url, '--username', 'ops'], `${PASSWORD}x\u007f\r`);
    expect([code, ...logins]).toEqual([0, `ops:${PASSWORD}`]);
    expect(screen).not.toContain('pässword');
  });

  test('Ctrl+C at the prompt sends nothing', async () => {
    const { url, logins } = await startCalendar();
    const { code, screen } = await run(['save-feed', '--url', url, '--username', 'ops'], 'pä\u0003');
    expect([code, screen, logins.size]).toEqual([1, expect.stringContaining('No password was given'), 0]);
  });

  test('JSON shows a control character as its escape', async () => {
    const { screen } = await run(['planet-time', '--label', 'a\u009b2J', '--json']);
    expect(screen).toContain(String.raw`"label":"a\u009b2J"`);
  });
});
