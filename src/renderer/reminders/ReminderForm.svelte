<script lang="ts" module>
  import type { OutputOf } from '../lib/api.svelte.ts';

  export type Reminder = OutputOf<'save_reminder'>;
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { formatAmount } from '../../shared/lengths.ts';
  import { asSentence, sentences } from '../../shared/message.ts';
  import { splitRrule } from '../../shared/rrule.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { call, type InputOf } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { clockText, dateOrder, hoursAndMinutes, wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { menuName, withTitles } from '../lib/saved-places.ts';
  import { say, t, voice } from '../lib/say.svelte.ts';
  import { app } from '../lib/settings.svelte.ts';
  import { toasts } from '../lib/toasts.svelte.ts';
  import MoreTimes from './MoreTimes.svelte';
  import { FREQUENCIES, isStepped, NEW_RULE, readRule, writeRule, type Frequency } from './rule.ts';
  import RuleFields from './RuleFields.svelte';
  import { readTimes, writeTimes } from './times.ts';
  import Check from '../ui/Check.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';

  const { editing, saved, ondone }: { editing?: Reminder; saved: OutputOf<'list_locations'>; ondone: () => void } =
    $props();

  /** No saved location: home for a new reminder, and the place that it has for one being changed. */
  const AS_IT_IS = 0;
  const KEPT_RULE = 'kept';
  const LEADS = [
    [0, t('At the time')],
    ...[5, 10, 30, 60, 120].map(
      (minutes) => [minutes, t('{length} before', { length: hoursAndMinutes(minutes * MINUTE_MS) })] as const,
    ),
    [1440, t('1 day before')],
    [10_080, t('1 week before')],
  ] as const;

  const stored = untrack(() =>
    editing?.rrule && editing.repeat !== 'work_days' ? readRule(editing.rrule) : undefined,
  );
  /** Several times a day need a rule, which adds nothing to "every day". */
  const isEachDay = untrack(() => editing?.rrule === 'FREQ=DAILY');
  const start = untrack(
    () =>
      ({
        title: editing?.title ?? '',
        note: editing?.note ?? '',
        placeId: (editing ? (editing.locationDeleted ? null : editing.locationId) : saved.homeId) ?? AS_IT_IS,
        kind: editing?.at ? 'instant' : editing?.calendarDay ? 'calendar' : (editing?.event ?? 'time'),
        calendarDay: editing?.calendarDay ?? '',
        ...readTimes(editing?.time ?? '', clockText),
        repeat: (editing?.rrule && !isEachDay
          ? (stored?.frequency ?? KEPT_RULE)
          : editing?.repeat === 'always'
            ? 'daily'
            : (editing?.repeat ?? 'once')) as string,
        rule: stored?.rule ?? NEW_RULE,
        leadMinutes: editing?.leadMinutes ?? 0,
        lightDelay: editing?.lightDelay ?? false,
      }) as const,
  );
  const fields = $state({ ...start, rule: { ...start.rule }, moreTimes: [...start.moreTimes] });
  const form = new Submission(['title', 'note', 'time', 'calendarDay', 'event', 'repeat', 'leadMinutes']);

  const place = $derived(saved.locations.find(({ id }) => id === fields.placeId));
  const isOffEarth = $derived(place ? place.type === 'planet' : start.lightDelay || start.kind === 'conjunction');
  const hasSols = $derived(place?.planet === 'mars');
  const timeHint = $derived.by(() => {
    const time = clockText('09:00');
    if (hasSols) return t('Such as {time}, tomorrow 3pm or sol 2000 noon', { time });
    if (isOffEarth) return t('Such as {time}, tomorrow 3pm or day 2000 noon', { time });
    return t('Such as {time}, tomorrow 3pm or every second Tuesday {otherTime}', {
      time,
      otherTime: clockText('10:00'),
    });
  });
  const places = $derived([
    ...(start.placeId === AS_IT_IS ? [[AS_IT_IS, editing ? t('The same place') : t('Home')] as const] : []),
    ...withTitles(saved)
      .filter(({ id, type }) => type === 'earth' || !app.settings?.earthOnly || id === start.placeId)
      .map((location) => [location.id, menuName(location)] as const),
  ]);
  const kinds = $derived([
    ...(start.kind === 'instant' ? [['instant', t('The same time')] as const] : []),
    ...([
      ['time', t('A time of day')],
      ['sunrise', t('Sunrise')],
      ['sunset', t('Sunset')],
      ['work_start', t('Start of work')],
      ['work_end', t('End of work')],
      ['calendar', t('A festival or a named day')],
    ] as const),
    ...(isOffEarth || editing?.spacecraft ? [['conjunction', t('When the Sun starts to block signals')] as const] : []),
  ]);
  const repeats = $derived(
    fields.kind === 'conjunction' || fields.kind === 'calendar'
      ? ([
          ['once', t('Once')],
          ['daily', t('Every time')],
        ] as const)
      : ([
          ['once', t('Once')],
          ['daily', hasSols ? t('Every sol') : t('Every day')],
          ['work_days', hasSols ? t('Every work sol') : t('Every work day')],
          ...(fields.kind === 'time' && !isOffEarth
            ? Object.entries(FREQUENCIES).map(([id, name]) => [id, say(name)] as const)
            : []),
          ...(fields.kind === 'time' && start.repeat === KEPT_RULE ? [[KEPT_RULE, t('As it does now')] as const] : []),
        ] as const),
  );
  const frequency = $derived(
    fields.kind === 'time' && !isOffEarth && fields.repeat in FREQUENCIES ? (fields.repeat as Frequency) : undefined,
  );
  const isByStep = $derived(
    fields.kind === 'time' &&
      isStepped(fields.repeat === KEPT_RULE ? splitRrule(editing?.rrule ?? '').FREQ : frequency),
  );
  const leads = $derived(
    LEADS.some(([minutes]) => minutes === start.leadMinutes)
      ? LEADS
      : [
          ...LEADS,
          [
            start.leadMinutes,
            t('{length} before', { length: formatAmount(start.leadMinutes, 'minute', voice.language) }),
          ] as const,
        ],
  );

  function occasion(): InputOf<'save_reminder'> {
    const { kind, time, calendarDay } = fields;
    if (kind === 'instant') return {};
    if (kind === 'calendar')
      return calendarDay === start.calendarDay && time === start.time && editing
        ? {}
        : { calendarDay, time: time.trim() || undefined };
    if (kind === 'conjunction' && editing?.spacecraft && place?.type !== 'planet') return {};
    return kind === 'time' ? { time: writeTimes(fields, isByStep), calendarDay: null } : { event: kind };
  }

  function repetition(): InputOf<'save_reminder'> {
    const { kind, repeat } = fields;
    if (kind === 'instant' || (kind === 'time' && repeat === KEPT_RULE)) return {};
    if (repeat === 'daily' || repeat === 'work_days') return { repeat, rrule: null };
    if (frequency) return { rrule: writeRule(frequency, fields.rule) };
    // Where "Once" was only left as it stood, words such as "every Tuesday" decide.
    return kind === 'time' && start.repeat === 'once' ? {} : { repeat: 'once' };
  }

  function timing(): InputOf<'save_reminder'> {
    const { placeId, leadMinutes, lightDelay } = fields;
    return {
      location: placeId === AS_IT_IS ? undefined : { type: 'saved', id: placeId },
      ...occasion(),
      ...repetition(),
      leadMinutes,
      lightDelay: lightDelay && isOffEarth,
      dateOrder: dateOrder(),
    };
  }

  const preview = new Query('preview_reminder', () =>
    fields.kind === 'time' && fields.time.trim() === '' && !isByStep
      ? undefined
      : { id: editing?.id, title: 'Preview', ...timing() },
  );

  async function save(): Promise<void> {
    const { title, note } = fields;
    const keepsTiming = editing && JSON.stringify({ ...start, title, note }) === JSON.stringify(fields);
    const { nextLocal, notes = [] } = await call('save_reminder', {
      id: editing?.id,
      title,
      note,
      ...(keepsTiming ? {} : timing()),
    });
    toasts.show({
      text: say(
        sentences(
          nextLocal ? t('You will be reminded on {time}.', { time: wallText(nextLocal) }) : t('Saved.'),
          ...notes,
        ),
      ),
    });
    ondone();
  }
</script>

<form class="card" aria-label={editing ? t('Change the reminder') : t('New reminder')} onsubmit={form.handler(save)}>
  <h2>{editing ? t('Change the reminder') : t('New reminder')}</h2>
  <TextField
    label={t('Remind me of')}
    required
    bind:value={fields.title}
    error={form.errorOf('title')}
    {@attach (input) => void (editing && input.focus())}
  />
  <div class="pair">
    <SelectField label={t('Place')} options={places} bind:value={fields.placeId} />
    <SelectField label={t('When')} options={kinds} bind:value={fields.kind} error={form.errorOf('event')} />
  </div>
  {#if fields.kind === 'calendar'}
    <TextField
      label={t('Which day')}
      required
      bind:value={fields.calendarDay}
      hint={app.settings?.earthOnly
        ? t('Such as Easter, Ramadan or full Moon')
        : t('Such as Easter, full Moon, 4 Ajaw or Galungan')}
      error={form.errorOf('calendarDay')}
    />
  {/if}
  {#if fields.kind === 'time' || fields.kind === 'calendar'}
    <TextField
      label={t('Local time there')}
      required={fields.kind === 'time' && !isByStep}
      bind:value={fields.time}
      hint={fields.kind === 'time'
        ? timeHint
        : t("If this is empty, a day's reminder comes at {time}, and a sky event's at its own time.", {
            time: clockText('09:00'),
          })}
      error={form.errorOf('time')}
    />{/if}
  {#if isByStep}
    <TextField
      label={t('Each day until')}
      bind:value={fields.endTime}
      hint={t('Such as 5pm. If this is empty, it goes on round the clock.')}
    />
  {:else if fields.kind === 'time' && !isOffEarth}
    <MoreTimes bind:times={fields.moreTimes} />
  {/if}
  <div class="pair">
    {#if fields.kind !== 'instant'}<SelectField
        label={t('Repeat')}
        options={repeats}
        bind:value={fields.repeat}
        error={form.errorOf('repeat')}
      />{/if}
    <SelectField
      label={t('How early')}
      options={leads}
      bind:value={fields.leadMinutes}
      error={form.errorOf('leadMinutes')}
    />
  </div>
  {#if frequency}<RuleFields {frequency} bind:rule={fields.rule} />{/if}
  {#if isOffEarth}<Check
      label={t('Earlier by the light delay, so that a message arrives on time')}
      bind:checked={fields.lightDelay}
    />{/if}
  <TextField label={t('Note (optional)')} bind:value={fields.note} error={form.errorOf('note')} />
  <div class="stack">
    {#if preview.value && !preview.error}
      <section class="small" aria-label={t('Next dates')}>
        <p>
          {say(asSentence(preview.value.description))}
          <span class="warning">{say(sentences(...(preview.value.notes ?? [])))}</span>
        </p>
        <ul class="muted">
          {#each preview.value.upcomingLocal ?? [] as date, index (index)}<li>{wallText(date)}</li>{/each}
        </ul>
      </section>
    {/if}
    {#if form.otherError}<p class="danger small" role="alert">{form.otherError}</p>{/if}
    <div class="toolbar">
      <button class="primary">{editing ? t('Save') : t('Add reminder')}</button>
      {#if editing}<button type="button" onclick={ondone}>{t('Cancel')}</button>{/if}
    </div>
  </div>
</form>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 16px;
  }

  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 16px;
  }

  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 12px;
  }
</style>
