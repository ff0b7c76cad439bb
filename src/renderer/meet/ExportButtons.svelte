<script lang="ts">
  import { call, type InputOf } from '../lib/api.svelte.ts';
  import { download } from '../lib/files.ts';
  import { copyText, toasts } from '../lib/toasts.svelte.ts';
  import SplitButton from '../ui/SplitButton.svelte';

  const { input, fileName }: { input: InputOf<'export_meeting'>; fileName: string } = $props();

  const open = (link: 'googleUrl' | 'outlookUrl') => async (): Promise<void> => {
    const exported = await call('export_meeting', input);
    if (exported.firstOnly?.includes(link))
      toasts.show({ text: 'That link holds only the first meeting. The .ics file holds them all.', isError: true });
    window.open(exported[link], '_blank', 'noopener');
  };
  const copy = (form: 'line' | 'text' | 'discord', what: string) => async (): Promise<void> =>
    copyText((await call('export_meeting', input))[form], what);

  // A link, a line and a timestamp hold one meeting, so a series has only the file and the list. Google's link
  // can also hold a rule.
  const isSeries = $derived(input.slots.length > 1 || input.rrule !== undefined);
  const file = ['An .ics file', () => download('export_meeting', input, `${fileName}.ics`)] as const;
  const google = ['Google Calendar', open('googleUrl')] as const;
  const seriesWays = $derived(
    input.rrule ? [['An .ics file, for Outlook or Apple', file[1]] as const, google] : [file],
  );
  const list = ['A list', copy('text', 'the list')] as const;
</script>

<SplitButton
  label="Add to calendar"
  menuLabel="Choose a calendar"
  isPrimary
  ways={isSeries ? seriesWays : [file, google, ['Outlook', open('outlookUrl')]]}
/>
<SplitButton
  label="Copy"
  menuLabel="Choose what to copy"
  ways={isSeries
    ? [list]
    : [['A chat line', copy('line', 'the line')], list, ['For Discord', copy('discord', "Discord's timestamp")]]}
/>
