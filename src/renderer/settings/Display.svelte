<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import { formatWeekday } from '../../shared/time-style.ts';
  import { WEEKDAY_IDS } from '../../shared/weekdays.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { style } from '../lib/format.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { changeSettings } from '../lib/settings.svelte.ts';
  import Check from '../ui/Check.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import EarthOnly from './EarthOnly.svelte';
  import LanguageField from './LanguageField.svelte';

  const { settings }: { settings: OutputOf<'get_settings'> } = $props();

  const SYSTEM = [null, t('Follow the system')] as const;
  const HOURS = [
    SYSTEM,
    [24, say(msgWithId('clock.24_hours', '24 hours'))],
    [12, say(msgWithId('clock.12_hours', '12 hours'))],
  ] as const;
  // Other languages write dates in one order, and this then only decides how typed figures are read.
  const DATE_ORDERS = [
    SYSTEM,
    ['dmy', say(msgWithId('date_order.day_first', '24 Dec'))],
    ['mdy', say(msgWithId('date_order.month_first', 'Dec 24'))],
  ] as const;
  const FIRST_DAYS = [
    SYSTEM,
    ...(['mon', 'sun', 'sat', 'fri'] as const).map(
      (id) => [id, formatWeekday(WEEKDAY_IDS.indexOf(id), style())] as const,
    ),
  ];
  const THEMES = [
    ['system', t('Follow the system')],
    ['light', say(msgWithId('theme.light', 'Light'))],
    ['dark', say(msgWithId('theme.dark', 'Dark'))],
  ] as const;

  type StyleName = (typeof settings.followingSystem)[number];
  const chosen = <Name extends StyleName>(name: Name): (typeof settings)[Name] | null =>
    settings.followingSystem.includes(name) ? null : settings[name];
</script>

<LanguageField language={settings.language} />
<div class="fields pairs">
  <SelectField
    label={say(msgWithId('settings.hour_format', 'Hours'))}
    options={HOURS}
    bind:value={() => chosen('hours'), (hours) => changeSettings({ hours })}
  />
  <SelectField
    label={say(msgWithId('settings.date_order', 'Dates'))}
    options={DATE_ORDERS}
    bind:value={() => chosen('dateOrder'), (dateOrder) => changeSettings({ dateOrder })}
  />
  <SelectField
    label={t('Weeks start on')}
    options={FIRST_DAYS}
    bind:value={() => chosen('firstWeekday'), (firstWeekday) => changeSettings({ firstWeekday })}
  />
  <SelectField
    label={t('Theme')}
    options={THEMES}
    bind:value={() => settings.theme, (theme) => changeSettings({ theme })}
  />
</div>
<Check
  label={t('Show seconds')}
  bind:checked={() => settings.showSeconds, (showSeconds) => changeSettings({ showSeconds })}
/>
<EarthOnly hint={t('Hides the planets and the other calendars. Turn it off, and they come back as they were.')} />

<style>
  .pairs {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
</style>
