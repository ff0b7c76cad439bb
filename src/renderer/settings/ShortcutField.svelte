<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { commandKey } from '../lib/keys.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app, changeSettings } from '../lib/settings.svelte.ts';
  import SelectField from '../ui/SelectField.svelte';

  const { keys }: { keys: string | null } = $props();

  const OFFERED = [
    'CommandOrControl+Alt+O',
    'CommandOrControl+Alt+Space',
    'CommandOrControl+Shift+Space',
    'Alt+Shift+T',
  ];

  const KEY_NAMES: Partial<Record<string, string>> = {
    CommandOrControl: commandKey(),
    Alt: say(msgWithId('key.alt', 'Alt')),
    Shift: say(msgWithId('key.shift', 'Shift')),
    Space: say(msgWithId('key.space', 'Space')),
  };

  const options = $derived([
    [null, say(msgWithId('shortcut.none', 'None'))] as const,
    ...[...new Set([...OFFERED, keys ?? []].flat())].map(
      (each) =>
        [
          each,
          each
            .split('+')
            .map((key) => KEY_NAMES[key] ?? key)
            .join(' '),
        ] as const,
    ),
  ]);
</script>

<SelectField
  label={t("Shortcut that opens the tray's clocks from any app")}
  {options}
  bind:value={() => keys, (popoverShortcut) => changeSettings({ popoverShortcut })}
  error={app.status?.shortcutProblem ?? undefined}
/>
