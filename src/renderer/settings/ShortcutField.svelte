<script lang="ts">
  import { commandKey } from '../lib/keys.ts';
  import { app, changeSettings } from '../lib/settings.svelte.ts';
  import SelectField from '../ui/SelectField.svelte';

  const { keys }: { keys: string | null } = $props();

  const OFFERED = [
    'CommandOrControl+Alt+O',
    'CommandOrControl+Alt+Space',
    'CommandOrControl+Shift+Space',
    'Alt+Shift+T',
  ];

  const options = $derived([
    [null, 'None'] as const,
    ...[...new Set([...OFFERED, keys ?? []].flat())].map(
      (each) => [each, each.replace('CommandOrControl', commandKey()).replaceAll('+', ' ')] as const,
    ),
  ]);
</script>

<SelectField
  label="Shortcut that opens the tray's clocks from any app"
  {options}
  bind:value={() => keys, (popoverShortcut) => changeSettings({ popoverShortcut })}
  error={app.status?.shortcutProblem ?? undefined}
/>
