<script lang="ts">
  import { formatWeekday, inWeekOrder } from '../../shared/time-style.ts';
  import { WEEKDAY_IDS } from '../../shared/weekdays.ts';
  import { style } from '../lib/format.ts';
  import Check from '../ui/Check.svelte';

  interface Props {
    label: string;
    /** The days read `mon,tue`. */
    days: string;
    isRequired?: boolean;
    error?: string;
  }

  let { label, days = $bindable(), isRequired = false, error }: Props = $props();

  function set(id: string, isOn: boolean): void {
    days = WEEKDAY_IDS.filter((other) => (other === id ? isOn : days.includes(other))).join();
  }
</script>

<fieldset>
  <legend class="muted small">{label}</legend>
  {#each inWeekOrder(WEEKDAY_IDS, style()) as id (id)}
    <Check
      label={formatWeekday(WEEKDAY_IDS.indexOf(id), style(), 'shortWeekday')}
      disabled={isRequired && days === id}
      bind:checked={() => days.includes(id), (isOn) => set(id, isOn)}
    />
  {/each}
  {#if error}<p class="danger small" role="alert">{error}</p>{/if}
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
  }

  legend {
    padding: 0;
  }
</style>
