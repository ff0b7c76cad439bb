<script lang="ts" module>
  import type { OutputOf } from '../lib/api.svelte.ts';

  type Column = OutputOf<'import_locations'>['columns'][number];
  export type Meaning = Column['meaning'];

  const PLACES = {
    zone: 'Time zone',
    offset: 'UTC offset',
    city: 'City or office',
    address: 'Address',
    state: 'State or province',
    country: 'Country',
    region: 'Region',
    planet: 'Planet or moon',
    mission: 'Mars mission',
  };

  const NAMES: Record<Meaning, string> = {
    ignored: 'Not used',
    label: 'Name',
    firstName: 'First name',
    lastName: 'Last name',
    otherName: 'Name, if there is no other',
    ...PLACES,
    latitude: 'Latitude',
    longitude: 'Longitude',
    tzOffset: 'Offset, on any body',
    weekZone: 'Zone whose week a planet follows',
    hours: 'Work hours',
    breaks: 'Lunch or break',
    workStart: 'Work start',
    workEnd: 'Work end',
    workWeek: 'Work week',
    workDays: 'Work days',
    holidays: 'Public holidays',
    daysOff: 'Days off',
    trips: 'Trips',
    status: 'Status',
    inactive: 'Has left',
    bot: 'Is a bot',
  };
  const OPTIONS = Object.entries(NAMES) as [Meaning, string][];
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import SelectField from '../ui/SelectField.svelte';

  interface Props {
    columns: Column[];
    /** The user's choices show at once, before the preview has caught up with them. */
    chosen: ReadonlyMap<string, Meaning>;
    onchange: (column: string, meaning: Meaning) => void;
  }

  const { columns, chosen, onchange }: Props = $props();

  const hasPlace = $derived(columns.some(({ meaning }) => meaning in PLACES));
  const used = $derived(columns.filter(({ meaning }) => meaning !== 'ignored'));
  // An export has dozens of empty columns.
  const shown = $derived(columns.filter(({ sample }) => sample !== ''));
  let isOpen = $state(untrack(() => !hasPlace));
</script>

<details bind:open={isOpen}>
  <summary class="small">
    Columns <span class="muted">· {used.length} of {columns.length} used</span>
    {#if !hasPlace}<span class="warning">· Choose the one that holds the place</span>{/if}
  </summary>
  {#if isOpen}
    <div class="fields">
      {#each shown as { column, title, meaning, sample } (column)}
        <SelectField
          label={title ?? column}
          hint={sample}
          options={OPTIONS}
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
