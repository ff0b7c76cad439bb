<script lang="ts">
  import { call, type InputOf } from '../lib/api.svelte.ts';
  import { download } from '../lib/files.ts';
  import { t } from '../lib/say.svelte.ts';
  import { copyText, toasts } from '../lib/toasts.svelte.ts';
  import SplitButton from '../ui/SplitButton.svelte';

  const { input, fileName }: { input: InputOf<'export_meeting'>; fileName: string } = $props();

  const open = (link: 'googleUrl' | 'outlookUrl') => async (): Promise<void> => {
    const exported = await call('export_meeting', input);
    if (exported.firstOnly?.includes(link))
      toasts.show({ text: t('That link holds only the first meeting. The .ics file holds them all.'), isError: true });
    window.open(exported[link], '_blank', 'noopener');
  };
  const copy = (form: 'line' | 'text' | 'discord', confirmation: string) => async (): Promise<void> =>
    copyText((await call('export_meeting', input))[form], confirmation);

  // A link, a line and a timestamp hold one meeting, so a series has only the file and the list. Google's link
  // can also hold a rule.
  const isSeries = $derived(input.slots.length > 1 || input.rrule !== undefined);
  const file = [t('An .ics file'), () => download('export_meeting', input, `${fileName}.ics`)] as const;
  const google = [t('Google Calendar'), open('googleUrl')] as const;
  const seriesWays = $derived(
    input.rrule ? [[t('An .ics file, for Outlook or Apple'), file[1]] as const, google] : [file],
  );
  const list = [t('A list'), copy('text', t('Copied the list.'))] as const;
</script>

<SplitButton
  label={t('Add to calendar')}
  menuLabel={t('Choose a calendar')}
  isPrimary
  ways={isSeries ? seriesWays : [file, google, [t('Outlook'), open('outlookUrl')]]}
/>
<SplitButton
  label={t('Copy')}
  menuLabel={t('Choose what to copy')}
  ways={isSeries
    ? [list]
    : [
        [t('A chat line'), copy('line', t('Copied the line.'))],
        list,
        [t('For Discord'), copy('discord', t("Copied Discord's timestamp."))],
      ]}
/>
