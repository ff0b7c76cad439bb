<script lang="ts">
  import { CODE_PAGE_NAMES } from '../../shared/code-page-names.ts';
  import { listOf, msgWithId } from '../../shared/message.ts';
  import { describeWeekHours } from '../../shared/work-hours.ts';
  import { call, type OutputOf } from '../lib/api.svelte.ts';
  import { awayList } from '../lib/away.ts';
  import { bodyTitle } from '../lib/body-look.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { style } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { toasts } from '../lib/toasts.svelte.ts';
  import { meetPicks } from '../meet/picks.svelte.ts';
  import DataTable from '../ui/DataTable.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import ImportColumns, { type Meaning } from './ImportColumns.svelte';
  import ImportQuestion, {
    rowKey,
    rowName,
    type Choice,
    type Question,
    type RowAddress,
  } from './ImportQuestion.svelte';

  type Reply = OutputOf<'import_locations'>;

  const MAX_PARTICIPANTS = 100;
  /** More than this would take long to draw, and nobody would read them. */
  const MAX_LISTED = 200;

  const { base64, ondone }: { base64: string; ondone: () => void } = $props();

  let sheet = $state<string>();
  let encoding = $state<string>();
  let meanings = $state.raw(new Map<string, Meaning>());
  /** A settled row is no longer asked about, so its question is kept here, and the answer can be changed. */
  let answers = $state.raw(new Map<string, { question: Question; choice: Choice }>());

  const input = $derived({
    base64,
    sheet,
    encoding,
    columnMeanings: [...meanings].map(([column, meaning]) => ({ column, meaning })),
    rowPlaces: [...answers.values()].map(({ question: { row, list }, choice }) => ({
      row,
      list,
      location: choice.location,
    })),
  });
  const preview = new Query('import_locations', () => ({ ...input, dryRun: true }));
  const form = new Submission([]);

  const questions = $derived(
    [
      ...(preview.value?.questions.filter((question) => !answers.has(rowKey(question))) ?? []),
      ...[...answers.values()].map(({ question }) => question),
    ].sort((a, b) => (a.list ?? 1) - (b.list ?? 1) || a.row - b.row),
  );
  const askedRows = $derived(new Set(questions.slice(0, MAX_LISTED).map(rowKey)));
  const isUnasked = (address: RowAddress): boolean => !askedRows.has(rowKey(address));
  const error = $derived(preview.error?.message ?? form.otherError);

  function unusedColumns(columns: Reply['columns']): Reply['passedOver'] {
    const names = columns
      .filter(({ meaning, sample }) => meaning === 'ignored' && sample)
      .map(({ title, column }) => title ?? column);
    const reason = t('{count, plural, one {The column} other {The columns}} {names}.', {
      count: names.length,
      names: listOf(names, 'comma'),
    });
    return names.length > 0 ? [{ row: 1, reason, isOfFile: true }] : [];
  }

  function chooseSheet(name: string | undefined): void {
    sheet = name;
    meanings = new Map();
    answers = new Map();
  }

  /** A header that is not ASCII reads differently in another encoding. */
  function chooseEncoding(name: string): void {
    encoding = name;
    meanings = new Map([...meanings].filter(([column]) => /^\p{ASCII}*$/u.test(column)));
  }

  /** The name in a question that was kept may have come from this column. */
  function chooseMeaning(column: string, meaning: Meaning): void {
    meanings = new Map(meanings).set(column, meaning);
    answers = new Map(
      [...answers].map(([row, { question, choice }]) => [row, { question: { ...question, label: undefined }, choice }]),
    );
  }

  async function add(thenMeet: boolean): Promise<void> {
    const { added, locations } = await call('import_locations', input);
    ondone();
    toasts.show({ text: t('Added {count, plural, one {# place} other {# places}}.', { count: added }) });
    if (thenMeet) meetPicks.invite(locations.flatMap(({ id }) => (id ? { type: 'saved', id } : [])));
    location.hash = thenMeet ? 'meet' : 'clocks';
  }
</script>

{#snippet remarks(title: string, list: Reply['skipped'])}
  {#if list.length > 0}
    <section>
      <h3 class="warning small">{title}</h3>
      <ul class="small">
        {#each list.slice(0, MAX_LISTED) as remark, index (index)}
          <li>
            {#if !remark.isOfFile}<span class="muted">{rowName(remark)}:</span>{/if}
            {remark.reason}
          </li>
        {/each}
        {#if list.length > MAX_LISTED}<li class="muted">
            {t('And {count} more.', { count: list.length - MAX_LISTED })}
          </li>{/if}
      </ul>
    </section>
  {/if}
{/snippet}

{#if preview.value}
  {@const { added, locations, stretches, titles, tripCityNames, skipped, columns, sheets, guessedEncoding } =
    preview.value}
  {@const warnings = preview.value.warnings.filter(({ isOfFile }) => !isOfFile)}
  {@const usedEncoding = encoding ?? guessedEncoding}
  {#if sheets.length > 1 || usedEncoding}
    <div class="fields">
      {#if sheets.length > 1}
        <SelectField
          label={say(msgWithId('import.spreadsheet_tab', 'Sheet'))}
          options={sheets.map((name) => [name, name] as const)}
          bind:value={() => sheet ?? preview.value?.sheet, chooseSheet}
        />
      {/if}
      {#if usedEncoding}
        <SelectField
          label={t('Encoding')}
          options={Object.entries(CODE_PAGE_NAMES).map(([id, name]) => [id, say(name)] as const)}
          bind:value={() => usedEncoding, chooseEncoding}
        />
      {/if}
    </div>
  {/if}
  {#each preview.value.warnings.filter(({ isOfFile }) => isOfFile) as { reason } (reason)}
    <p class="warning small">{reason}</p>
  {/each}
  {#if added > 0}
    <DataTable
      label={t('Places to add')}
      columns={[
        t('Name'),
        t('Clock'),
        say(msgWithId('person.work_hours', 'Works')),
        t('Holidays'),
        say(msgWithId('person.trips_and_leave', 'Away')),
      ]}
      rows={locations.map((each, index) => [
        titles[index],
        each.tz ?? bodyTitle(each.mission ?? each.planet ?? ''),
        describeWeekHours(stretches[index] ?? [], style()),
        each.holidays,
        say(
          listOf(
            awayList(each, undefined, tripCityNames[index]).map(({ text }) => text),
            'semicolon',
          ),
        ),
      ])}
    />
  {:else}
    <p>{t('It holds no new place.')}</p>
  {/if}
  {#if columns.length > 0}
    <ImportColumns {columns} chosen={meanings} onchange={chooseMeaning} />
  {/if}
  {#if questions.length > 0}
    <section class="stack">
      <h3 class="warning small">{t('Which place is meant?')}</h3>
      {#each questions.slice(0, MAX_LISTED) as question (rowKey(question))}
        {@const isOfRow = (address: RowAddress): boolean => rowKey(address) === rowKey(question)}
        {@const isSkipped = skipped.some(isOfRow)}
        <ImportQuestion
          {question}
          reasons={[...skipped, ...warnings].filter(isOfRow).map(({ brief, reason }) => brief ?? reason)}
          {isSkipped}
          taken={answers.get(rowKey(question))?.choice ?? (isSkipped ? undefined : question.choices[0])}
          onchoose={(choice) => (answers = new Map(answers).set(rowKey(question), { question, choice }))}
        />
      {/each}
    </section>
  {/if}
  {@render remarks(t('Please check'), warnings.filter(isUnasked))}
  {@render remarks(t('Skipped'), skipped.filter(isUnasked))}
  {@render remarks(t('Not read'), [...unusedColumns(columns), ...preview.value.passedOver])}
  <div class="toolbar actions">
    {#if added > 0}
      <button class="primary" onclick={() => form.run(() => add(false))}>
        {t('Add {count, plural, one {# place} other {# places}}', { count: added })}
      </button>
    {/if}
    {#if added > 1 && added <= MAX_PARTICIPANTS}
      <button onclick={() => form.run(() => add(true))}>{t('Add, and find a time')}</button>
    {/if}
    <span class="muted small" role="status">
      {preview.isLoading
        ? t('Reading…')
        : skipped.length > 0
          ? t('{count, plural, one {# row} other {# rows}} skipped', { count: skipped.length })
          : ''}
    </span>
    {#if error}<p class="danger" role="alert">{error}</p>{/if}
  </div>
{:else if error}
  <p class="danger" role="alert">{error}</p>
{:else}
  <p class="muted">{t('Reading…')}</p>
{/if}

<style>
  h3 {
    margin-bottom: 4px;
  }

  .stack h3 {
    margin-bottom: -6px;
  }

  /* The buttons stay in reach under a long list. */
  .actions {
    position: sticky;
    bottom: -20px;
    margin-bottom: -20px;
    padding-block: 12px 16px;
    border-top: 1px solid var(--line);
    background: var(--page);
  }

  .actions p {
    flex-basis: 100%;
  }

  :global(dialog):has(.actions) {
    scroll-padding-bottom: 110px;
  }
</style>
