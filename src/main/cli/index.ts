// Each command loads only what it needs.
import { Argument, Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { languageOf, type Language } from '../../shared/languages.ts';
import { oneLine } from '../../shared/text.ts';
import { toFailure } from '../app/failure.ts';
import type { Flags } from '../host/options.ts';
import { completionScript, SHELLS } from './completion.ts';
import { optionsFor, type CommandFlags } from './data.ts';
import { languageFlag } from './language.ts';
import { now } from './now.ts';

const FOR_PROGRAMS = 'For other programs:';
/** These are passed on to the tray app. */
const CHROMIUM_SWITCH = /^--(?:no-sandbox|disable-gpu|ozone-platform(?:-hint)?=.*|(?:en|dis)able-features=.*)$/;

const wantsJson = process.argv.includes('--json');

function withCommonFlags(command: Command): Command {
  return command
    .option('--data-dir <folder>', "Where data is kept. Default: ORRERY_DATA_DIR, or the system's user-data folder.")
    .option('--verbose', 'Log each request and each step to standard error.');
}

function withServerFlags(command: Command): Command {
  return command
    .option('--port <number>', "The API's port. Default: ORRERY_PORT, or the setting, at first 3001.")
    .option('--host <address>', 'Listen on another address than localhost. Needs tokens.')
    .option('--hidden', 'Start in the tray, with no window.');
}

const program = withServerFlags(withCommonFlags(new Command('orrery')))
  .addOption(languageFlag())
  .description(`${manifest.description}.\nWith no command, starts the tray app and the API.`)
  .version(manifest.version)
  .configureOutput({
    outputError: (text, write) =>
      write(wantsJson ? `${JSON.stringify({ error: text.trim(), code: 'invalid_command' })}\n` : text),
  })
  .enablePositionalOptions()
  .commandsGroup(FOR_PROGRAMS)
  .helpCommand(true);
const addPlainCommand = (name: string, heading: string): Command =>
  withCommonFlags(program.command(name)).helpGroup(heading);
const addCommand = (name: string, heading = 'Every day:'): Command =>
  addPlainCommand(name, heading).addOption(languageFlag());

/** An error follows --language too, wherever that was given. */
let namedLanguage: Language | undefined;
program.hook('preAction', (_program, command) => {
  namedLanguage = languageOf(command.optsWithGlobals<{ language?: string }>().language);
});

addCommand('now')
  .description('The time on the saved clocks, or at the places named.')
  .argument('[places...]', 'Saved labels, cities, countries, states, airports, zones, bodies or missions.')
  .option('--line', 'One line for a status bar: by default, the pinned clocks.')
  .option('--json', 'Print the reply of list_clocks, or of planet_time for each place.')
  .addHelpText('after', '\nExample:\n  orrery now mars Tokyo')
  .action((places: string[], _flags, command: Command) => now(places, command.optsWithGlobals()));

addCommand('when')
  .description("Reads a time as you type or paste it, and gives everyone's time.")
  .argument('[text...]', 'Such as Thursday 3pm CET, in 2 hours, or a pasted stamp.')
  .option('--in <places...>', 'Whose times to give. Default: the saved clocks.')
  .option('--tz <zone>', 'The zone that is meant where the text names none. Default: home.')
  .option('--from <instant>', 'The present. Default: now.')
  .option('--date-order <order>', 'How to read 03/04: dmy or mdy.')
  .option('--line', 'One line, for a chat.')
  .option('--json', 'Print the reply of convert_time.')
  .addHelpText('after', '\nExample:\n  orrery when "Thursday 3pm CET" --in Tokyo "New York"')
  .action(async (words: string[], _flags, command: Command) =>
    (await import('./when.ts')).when(words, command.optsWithGlobals()),
  );

addCommand('meet')
  .description('The next times that suit everyone at the places named.')
  .argument('[places...]', 'Saved labels, cities, countries, states, airports, zones, bodies or missions.')
  .option('--minutes <number>', 'The length of the meeting. Default: 30.')
  .option('--days <number>', 'How many days to search. Default: 14.')
  .option('--from <instant>', 'Such as 2026-03-16 or next monday. Default: now.')
  .option('--count <number>', 'How many times to give. Default: 3.')
  .option('--group <name>', 'A saved group.')
  .option('--json', 'Print the reply of next_meeting_slot.')
  .addHelpText('after', '\nExample:\n  orrery meet Houston Berlin mars --minutes 60')
  .action(async (places: string[], _flags, command: Command) =>
    (await import('./meet.ts')).meet(places, command.optsWithGlobals()),
  );

addCommand('remind')
  .description('Sets a timer or a reminder from a sentence. It fires while the tray app or orrery serve runs.')
  .argument('[text...]', 'Such as tea in 20 min, or review every second Tuesday 10:00 London time.')
  .option('--json', 'Print the reply of save_reminder.')
  .addHelpText('after', '\nExample:\n  orrery remind "tea in 20 min"')
  .action(async (words: string[], _flags, command: Command) =>
    (await import('./remind.ts')).remind(words, command.optsWithGlobals()),
  );

addCommand('agenda')
  .description('Prints a day of your own calendars.')
  .argument('[day...]', 'Such as tomorrow or friday. Default: today.')
  .option('--json', 'Print the reply of list_events.')
  .addHelpText('after', '\nExample:\n  orrery agenda tomorrow')
  .action(async (words: string[], _flags, command: Command) =>
    (await import('./agenda.ts')).agenda(words, command.optsWithGlobals()),
  );

withServerFlags(addCommand('serve', FOR_PROGRAMS))
  .description('Serves the API and the interface to the browser, without the tray.')
  .action(async (_flags, command: Command) => {
    await (await import('./serve.ts')).serve(optionsFor(command.optsWithGlobals<Flags>()), namedLanguage);
  });

addCommand('mcp', FOR_PROGRAMS)
  .description('Offers the actions as MCP tools, on standard input and output.')
  .option('--read-only', 'Leave out the tools that change data.')
  .option('--tools <set>', 'all, daily, or names between commas. The daily set leaves room for other servers.', 'all')
  .action(async (chosen: { readOnly?: boolean; tools: string }, command: Command) =>
    (await import('./mcp.ts')).serveMcp(optionsFor(command.optsWithGlobals<Flags>()), chosen, namedLanguage),
  );

program
  .command('completion')
  .helpGroup(FOR_PROGRAMS)
  .description("Prints a script that completes Orrery's commands and flags.")
  .addOption(languageFlag())
  .addArgument(new Argument('<shell>').choices(SHELLS))
  .addHelpText('after', '\nExample:\n  source <(orrery completion bash)')
  .action(async (shell: (typeof SHELLS)[number]) => {
    (await import('./action-commands.ts')).addActionCommands(addPlainCommand, [], true);
    process.stdout.write(completionScript(program, shell));
  });

async function main(args: string[]): Promise<void> {
  const { operands, unknown } = program.parseOptions(args);
  namedLanguage = program.opts<CommandFlags>().language;
  if (operands.length === 0 && unknown.every((word) => CHROMIUM_SWITCH.test(word)))
    return (await import('./launch.ts')).launch(optionsFor(program.opts<Flags>()), unknown, namedLanguage);
  const isOwn = program.commands.some((command) => command.name() === operands[0]);
  await program.parseAsync(
    isOwn ? args : (await import('./action-commands.ts')).addActionCommands(addPlainCommand, args),
    {
      from: 'user',
    },
  );
}

// A reader such as `head` may stop before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main(process.argv.slice(2)).catch((error: unknown) => {
  const failure = toFailure(error, namedLanguage);
  console.error(wantsJson ? JSON.stringify(failure) : oneLine(failure.error));
  process.exitCode = 1;
});
