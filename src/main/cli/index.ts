import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { InputError } from '../engine/errors.ts';
import { resolveOptions, type Flags } from '../host/options.ts';
import { StorageError } from '../store/database.ts';
import { launch } from './launch.ts';
import { serve } from './serve.ts';

const program = new Command('orrery')
  .description(`${manifest.description}.\nWith no command, starts the tray app and the API.`)
  .version(manifest.version)
  .option('--port <number>', "the API's port (default: ORRERY_PORT, or the setting, at first 3001)")
  .option('--data-dir <folder>', "where data is kept (default: ORRERY_DATA_DIR, or the system's user-data folder)")
  .option('--host <address>', 'listen on another address than localhost; needs tokens')
  .option('--hidden', 'start in the tray, with no window')
  .configureHelp({ showGlobalOptions: true })
  .action(() => launch(resolveOptions(program.opts<Flags>(), process.env)));

program
  .command('serve')
  .description('Serves the API and the interface to the browser, without the tray.')
  .action(async () => {
    await serve(resolveOptions(program.opts<Flags>(), process.env));
  });

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof InputError || error instanceof StorageError ? error.message : error);
  process.exitCode = 1;
});
