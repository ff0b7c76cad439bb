// Writes a shell's completion script from the commands and flags that the program has.
import type { Command } from 'commander';
import { joinLines, shellQuote } from '../../shared/text.ts';

export const SHELLS = ['bash', 'zsh', 'fish'] as const;

function flagsOf(command: Command): { flag: string; description: string }[] {
  return command
    .createHelp()
    .visibleOptions(command)
    .flatMap(({ long, description }) => (long ? { flag: long, description } : []));
}

const flagWords = (command: Command): string =>
  flagsOf(command)
    .map(({ flag }) => flag)
    .join(' ');
const firstSentence = (text: string): string => text.split(/\.(?:\s|$)/)[0] ?? '';

function bash(program: Command): string[] {
  return [
    '_orrery() {',
    '  local words',
    '  case "$COMP_CWORD ${COMP_WORDS[1]}" in',
    `    1\\ *) words=${shellQuote(`${program.commands.map((command) => command.name()).join(' ')} ${flagWords(program)}`)} ;;`,
    ...program.commands.map((command) => `    *\\ ${command.name()}) words=${shellQuote(flagWords(command))} ;;`),
    `    *) words=${shellQuote(flagWords(program))} ;;`,
    '  esac',
    '  COMPREPLY=($(compgen -W "$words" -- "${COMP_WORDS[COMP_CWORD]}"))',
    '}',
    'complete -o default -F _orrery orrery',
  ];
}

function zsh(program: Command): string[] {
  const entry = (name: string, description: string): string => shellQuote(`${name}:${firstSentence(description)}`);
  const flags = (command: Command): string =>
    flagsOf(command)
      .map(({ flag, description }) => entry(flag, description))
      .join(' ');
  return [
    '#compdef orrery',
    '_orrery() {',
    '  local -a choices',
    '  case "$CURRENT $words[2]" in',
    `    2\\ *) choices=(${program.commands.map((command) => entry(command.name(), command.description())).join(' ')} ${flags(program)}) ;;`,
    ...program.commands.map((command) => `    *\\ ${command.name()}) choices=(${flags(command)}) ;;`),
    '  esac',
    '  _describe orrery choices || _files',
    '}',
    // The script works both from a folder of $fpath and when it is sourced.
    'if [[ $funcstack[1] == _orrery ]]; then _orrery; else compdef _orrery orrery; fi',
  ];
}

function fish(program: Command): string[] {
  const line = (condition: string, what: string, description: string): string =>
    `complete -c orrery -n ${shellQuote(condition)} ${what} -d ${shellQuote(firstSentence(description))}`;
  const flags = (command: Command, condition: string): string[] =>
    flagsOf(command).map(({ flag, description }) => line(condition, `-l ${flag.slice(2)}`, description));
  return [
    ...flags(program, '__fish_use_subcommand'),
    ...program.commands.flatMap((command) => [
      line('__fish_use_subcommand', `-f -a ${command.name()}`, command.description()),
      ...flags(command, `__fish_seen_subcommand_from ${command.name()}`),
    ]),
  ];
}

export function completionScript(program: Command, shell: (typeof SHELLS)[number]): string {
  return joinLines({ bash, zsh, fish }[shell](program));
}
