<script lang="ts" module>
  import { bodyInEnglish } from '../lib/body-look.ts';

  export interface StationText {
    name: string;
    isSite: boolean;
    lon?: number;
    lat?: number;
    elevation?: number;
  }

  export function toStation({
    name,
    isSite,
    lon = 0,
    lat = 0,
    elevation,
  }: StationText): string | { body: string; lon: number; lat: number; elevation?: number } {
    return isSite ? { body: bodyInEnglish(name.replace(/^.*@/, '')), lon, lat, elevation } : bodyInEnglish(name);
  }
</script>

<script lang="ts">
  import { t } from '../lib/say.svelte.ts';
  import Check from '../ui/Check.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import TextField from '../ui/TextField.svelte';

  let {
    label,
    station = $bindable(),
    hint,
    error,
  }: { label: string; station: StationText; hint?: string; error?: string } = $props();
</script>

<fieldset class="stack" aria-label={label}>
  <TextField {label} required bind:value={station.name} {hint} {error} />
  <Check label={t('A point on its surface')} bind:checked={station.isSite} />
  {#if station.isSite}
    <div class="fields">
      <NumberField label={t('Longitude')} placeholder="0" bind:value={station.lon} />
      <NumberField label={t('Latitude')} placeholder="0" bind:value={station.lat} />
      <NumberField label={t('Height, km')} placeholder="0" bind:value={station.elevation} />
    </div>
  {/if}
</fieldset>

<style>
  fieldset {
    gap: 2px;
    --field-width: 80px;
  }
</style>
