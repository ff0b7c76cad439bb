<script lang="ts">
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { changeSettings } from '../lib/settings.svelte.ts';
  import Check from '../ui/Check.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import EarthOnly from './EarthOnly.svelte';

  const { settings }: { settings: OutputOf<'get_settings'> } = $props();

  const SYSTEM = [null, 'Follow the system'] as const;
  const HOURS = [SYSTEM, [24, '24 hours'], [12, '12 hours']] as const;
  const DATE_ORDERS = [SYSTEM, ['dmy', '24 Dec'], ['mdy', 'Dec 24']] as const;
  const FIRST_DAYS = [SYSTEM, ['mon', 'Monday'], ['sun', 'Sunday'], ['sat', 'Saturday'], ['fri', 'Friday']] as const;
  const THEMES = [
    ['system', 'Follow the system'],
    ['light', 'Light'],
    ['dark', 'Dark'],
  ] as const;

  type StyleName = (typeof settings.followingSystem)[number];
  const chosen = <Name extends StyleName>(name: Name): (typeof settings)[Name] | null =>
    settings.followingSystem.includes(name) ? null : settings[name];
</script>

<div class="fields pairs">
  <SelectField label="Hours" options={HOURS} bind:value={() => chosen('hours'), (hours) => changeSettings({ hours })} />
  <SelectField
    label="Dates"
    options={DATE_ORDERS}
    bind:value={() => chosen('dateOrder'), (dateOrder) => changeSettings({ dateOrder })}
  />
  <SelectField
    label="Weeks start on"
    options={FIRST_DAYS}
    bind:value={() => chosen('firstWeekday'), (firstWeekday) => changeSettings({ firstWeekday })}
  />
  <SelectField label="Theme" options={THEMES} bind:value={() => settings.theme, (theme) => changeSettings({ theme })} />
</div>
<Check
  label="Show seconds"
  bind:checked={() => settings.showSeconds, (showSeconds) => changeSettings({ showSeconds })}
/>
<EarthOnly hint="Hides the planets and the other calendars. Turn it off, and they come back as they were." />

<style>
  .pairs {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
</style>
