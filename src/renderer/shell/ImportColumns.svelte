<script lang="ts" module>
  import { msg, type Message } from '../../shared/message.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';

  type Column = OutputOf<'import_locations'>['columns'][number];
  export type Meaning = Column['meaning'];

  const PLACES = {
    zone: msg('Time zone'),
    offset: msg('UTC offset'),
    city: msg('City or office'),
    address: msg('Address'),
    state: msg('State or province'),
    country: msg('Country'),
    region: msg('Region'),
    planet: msg('Planet or moon'),
    mission: msg('Mars mission'),
  };

  const NAMES: Record<Meaning, Message> = {
    ignored: msg('Not used'),
    label: msg('Name'),
    firstName: msg('First name'),
    lastName: msg('Last name'),
    otherName: msg('Name, if there is no other'),
    ...PLACES,
    latitude: msg('Latitude'),
    longitude: msg('Longitude'),
    tzOffset: msg('Offset, on any body'),
    weekZone: msg('Zone whose week a planet follows'),
    hours: msg('Work hours'),
    breaks: msg('Lunch or break'),
    workStart: msg('Work start'),
    workEnd: msg('Work end'),
    workWeek: msg('Work week'),
    workDays: msg('Work days'),
    holidays: msg('Public holidays'),
    daysOff: msg('Days off'),
    trips: msg('Trips'),
    status: msg('Status'),
    inactive: msg('Has left'),
    bot: msg('Is a bot'),
  };
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { say, t } from '../lib/say.svelte.ts';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    columns: Column[];
    /** The user's choices show at once, before the preview has caught up with them. */
    chosen: ReadonlyMap<string, Meaning>;
    onchange: (column: string, meaning: Meaning) => void;
  }

  const { columns, chosen, onchange }: Props = $props();

  const options = Object.entries(NAMES).map(([meaning, name]) => [meaning as Meaning, say(name)] as const);
  const hasPlace = $derived(columns.some(({ meaning }) => meaning in PLACES));
  const used = $derived(columns.filter(({ meaning }) => meaning !== 'ignored'));
  // An export has dozens of empty columns.
  const shown = $derived(columns.filter(({ sample }) => sample !== ''));
  let isOpen = $state(untrack(() => !hasPlace));
</script>

<details bind:open={isOpen}>
  <summary class="small">
    {t('Columns')}
    <span class="muted">· {t('{used} of {count} used', { used: used.length, count: columns.length })}</span>
    {#if !hasPlace}<span class="warning">· {t('Choose the one that holds the place')}</span>{/if}
  </summary>
  {#if isOpen}
    <div class="fields">
      {#each shown as { column, title, meaning, sample } (column)}
        <SelectField
          label={title ?? column}
          hint={sample}
          {options}
          bind:value={() => chosen.get(column) ?? meaning, (picked) => onchange(column, picked)}
        />
      {/each}
    </div>
  {/if}
</details>

<style>
  .fields {
    --field-width: 135px;
    grid-template-columns: repeat(auto-fill, minmax(var(--field-width), 1fr));
    margin-top: 8px;
  }
</style>
