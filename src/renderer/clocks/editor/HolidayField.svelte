<script lang="ts">
  import { localeOf } from '../../../shared/languages.ts';
  import { msgWithId } from '../../../shared/message.ts';
  import type { OutputOf } from '../../lib/api.svelte.ts';
  import { say, t, voice } from '../../lib/say.svelte.ts';
  import SelectField from '../../ui/SelectField.svelte';

  interface Props {
    known: OutputOf<'holiday_regions'>;
    /** The code is empty for no holidays. */
    code: string;
  }

  let { known, code = $bindable() }: Props = $props();

  const regions = $derived(known.regions.map((each) => [each.code, each.name] as const));
  const country = $derived(code.split('-')[0] ?? '');
  const isOwn = (other: string): number => Number(other === known.suggested);
  const countries = $derived(
    regions
      .filter(([other]) => !other.includes('-'))
      .sort((a, b) => isOwn(b[0]) - isOwn(a[0]) || a[1].localeCompare(b[1], localeOf(voice.language))),
  );
  const parts = $derived(regions.filter(([other]) => country && other.startsWith(`${country}-`)));
</script>

<div class="fields">
  <SelectField
    label={t('Public holidays')}
    options={[['', say(msgWithId('holidays.none', 'None'))], ...countries]}
    bind:value={() => country, (chosen) => (code = chosen)}
  />
  {#if parts.length > 0}
    <SelectField label={t('Region')} options={[[country, t('The whole country')], ...parts]} bind:value={code} />
  {/if}
</div>

<style>
  .fields {
    max-width: 530px;
  }
</style>
