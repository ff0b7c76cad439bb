<script lang="ts">
  import { untrack } from 'svelte';
  import { msgWithId, weekdayNamed } from '../../shared/message.ts';
  import { RULE_CALENDAR_NAMES } from '../../shared/rrule.ts';
  import { inWeekOrder } from '../../shared/time-style.ts';
  import { parseWallTime } from '../../shared/wall-clock.ts';
  import { WEEKDAY_IDS } from '../../shared/weekdays.ts';
  import { dateOrder, longDate, style } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import Check from '../ui/Check.svelte';
  import Field, { type ControlAttributes } from '../ui/Field.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import Weekdays from '../ui/Weekdays.svelte';
  import { isStepped, type Frequency, type RuleControls } from './rule.ts';

  let { frequency, rule = $bindable() }: { frequency: Frequency; rule: RuleControls } = $props();

  const CALENDARS = Object.entries(RULE_CALENDAR_NAMES).map(([id, name]) => [id, say(name)] as const);
  const INTERVALS = {
    MINUTELY: t('Every how many minutes'),
    HOURLY: t('Every how many hours'),
    WEEKLY: t('Every how many weeks'),
    MONTHLY: t('Every how many months'),
    YEARLY: t('Every how many years'),
  };
  const POSITIONS = [
    ['', t('The same date')],
    ['1', t('The first')],
    ['2', t('The second')],
    ['3', t('The third')],
    ['4', t('The fourth')],
    ['-1', t('The last')],
  ] as const;
  const ENDS = [
    ['never', t('Never')],
    ['until', t('On a date')],
    ['count', t('After some times')],
  ] as const;
  const weekdays = $derived(
    inWeekOrder(
      WEEKDAY_IDS.map((id, weekday) => [id as string, say(weekdayNamed(weekday))] as const),
      style(),
    ),
  );

  let lastDay = $state(untrack(() => rule.until && longDate(parseWallTime(rule.until))));
  // Read in UTC, the instant of a typed day has that day's date.
  const reading = new Query('convert_time', () =>
    lastDay.trim() ? { text: lastDay, tz: 'UTC', dateOrder: dateOrder() } : undefined,
  );
  const isRead = $derived(!reading.error && reading.answered?.text === lastDay);
  $effect(() => {
    if (isRead) rule.until = reading.value?.utcIso.slice(0, 10) ?? '';
  });
</script>

<div class="fields">
  <Field label={INTERVALS[frequency]}>
    {#snippet children(control: ControlAttributes)}
      <input type="number" min="1" max="999" required bind:value={rule.interval} {...control} />
    {/snippet}
  </Field>
  <SelectField label={say(msgWithId('rule.ends', 'Ends'))} options={ENDS} bind:value={rule.ends} />
  {#if frequency === 'MONTHLY' || frequency === 'YEARLY'}
    <SelectField label={t('Calendar')} options={CALENDARS} bind:value={rule.calendar} />
  {/if}
  {#if frequency === 'MONTHLY' && rule.calendar === 'gregorian'}
    <SelectField label={say(msgWithId('rule.onWhichDay', 'On'))} options={POSITIONS} bind:value={rule.position} />
    {#if rule.position}<SelectField label={t('Weekday')} options={weekdays} bind:value={rule.weekday} />{/if}
  {/if}
  {#if rule.ends === 'count'}
    <Field label={t('How many times')}>
      {#snippet children(control: ControlAttributes)}
        <input type="number" min="1" max="9999" required bind:value={rule.count} {...control} />
      {/snippet}
    </Field>
  {:else if rule.ends === 'until'}
    <TextField
      label={t('Last day')}
      required
      placeholder={t('1 March')}
      bind:value={lastDay}
      error={reading.error?.message}
      {@attach (input) => input.setCustomValidity(isRead ? '' : t('Type a date.'))}
    />
  {/if}
</div>
{#if frequency === 'WEEKLY'}
  <Weekdays label={t('On these days, or else that of the first date')} bind:days={rule.weekdays} />
{:else if isStepped(frequency)}
  <Weekdays label={t('On these days, or else on all')} bind:days={rule.weekdays} />
{:else if rule.calendar === 'gregorian' && !(frequency === 'MONTHLY' && rule.position)}
  <Check label={t('If a month lacks that day, use its last')} bind:checked={rule.usesLastDay} />
{/if}
