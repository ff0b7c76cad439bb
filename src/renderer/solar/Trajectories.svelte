<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { msgWithId, placeNamed } from '../../shared/message.ts';
  import { DAY_MS } from '../../shared/units.ts';
  import { call, type OutputOf } from '../lib/api.svelte.ts';
  import { Submission } from '../lib/form.svelte.ts';
  import { monthAndYear } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { attempt, toasts } from '../lib/toasts.svelte.ts';
  import Progress, { newJobId } from '../ui/Progress.svelte';
  import TextField from '../ui/TextField.svelte';

  type Table = OutputOf<'list_trajectories'>['trajectories'][number];

  const jobId = newJobId();
  const form = new Submission(['bodies']);
  let isOpen = $state(false);
  let typed = $state('');
  let notAdded = $state<string>();
  let results = $state.raw<OutputOf<'update_trajectories'>['results']>([]);
  let heading = $state<HTMLElement>();

  const list = new Query('list_trajectories', () => (isOpen ? {} : undefined), ['trajectories_changed']);
  const nameOf = ({ name }: { name: string }): string => say(placeNamed(name));
  // Those that need an update come first.
  const tables = $derived(
    (list.value?.trajectories ?? []).toSorted(
      (one, other) => Number(other.hasEnded) - Number(one.hasEnded) || nameOf(one).localeCompare(nameOf(other)),
    ),
  );
  const dayOf = (iso: string): { day: number } => ({ day: Math.round(Date.parse(iso) / DAY_MS) });
  const monthOf = (iso: string): string => monthAndYear(dayOf(iso).day * DAY_MS);

  async function updateAll(): Promise<void> {
    results = [];
    ({ results } = await call('update_trajectories', { jobId }));
  }

  async function add(): Promise<void> {
    notAdded = undefined;
    const [result] = (await call('update_trajectories', { bodies: [typed], jobId })).results;
    notAdded = result?.reason ?? undefined;
    if (!result || notAdded) return;
    typed = '';
    toasts.show({ text: t('{name} now works offline.', { name: nameOf(result) }) });
  }

  async function remove(table: Table): Promise<void> {
    const { horizonsId } = await call('delete_trajectory', { body: table.horizonsId });
    heading?.focus();
    toasts.show({
      text: say(msgWithId('trajectory.removed', 'Removed {name}.', { name: nameOf(table) })),
      undo: () => call('restore_trajectory', { horizonsId }),
    });
  }
</script>

<details bind:open={isOpen}>
  <summary bind:this={heading}>{t('Trajectories')}</summary>
  {#if isOpen}
    <div class="stack">
      <p class="muted small">
        {t('These tables place spacecraft without the network. Backups leave out what you fetch or add here.')}
      </p>
      <div class="toolbar">
        <button onclick={() => form.run(updateAll)}>{t('Update trajectories')}</button>
        {#if form.isBusy}<Progress {jobId} label={t('Asking over the network…')} />{/if}
        <span class="muted small" role="status">
          {#if results.length > 0}{t('Updated {count} of {total}.', {
              count: results.filter(({ reason }) => reason === null).length,
              total: results.length,
            })}{/if}
        </span>
      </div>
      <form onsubmit={form.handler(add)}>
        <TextField
          label={t('Add from JPL Horizons')}
          hint={t('A name or an id, such as Eros. Enter fetches it.')}
          required
          bind:value={typed}
          error={notAdded ?? form.errorOf('bodies')}
        />
      </form>
      {#if form.otherError && form.error?.code !== 'cancelled'}
        <p class="danger small" role="alert">{form.otherError}</p>
      {/if}
      {#if list.error}<p class="danger small" role="alert">{list.error.message}</p>{/if}
      <ul aria-label={t('Trajectories')}>
        {#each tables as table (table.horizonsId)}
          {@const result = results.find(({ trajectory }) => trajectory?.horizonsId === table.horizonsId)}
          <li>
            <div>
              <span translate="no">{nameOf(table)}</span>
              {#if table.hasEnded}<strong class="danger small">
                  {say(msgWithId('trajectory.ended', 'Ended on {date}', { date: dayOf(table.endIso) }))}
                </strong>{/if}
              <p class="muted small">
                {t('{start} to {end}, as of {date}', {
                  start: monthOf(table.startIso),
                  end: monthOf(table.endIso),
                  date: dayOf(table.predictedOn),
                })}
              </p>
              {#if result?.reason}<p class={['small', result.outcome === 'failed' ? 'danger' : 'muted']}>
                  {result.reason}
                </p>{/if}
            </div>
            {#if table.origin === 'added'}
              <button
                class="icon quiet"
                aria-label={t('Remove {name}', { name: nameOf(table) })}
                onclick={() => attempt(() => remove(table))}
              >
                <X size={15} />
              </button>
            {/if}
          </li>
        {/each}
      </ul>
    </div>
  {/if}
</details>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 320px), 1fr));
    gap: 8px 20px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 8px;
    overflow-wrap: anywhere;
  }

  li p {
    margin: 0;
  }

  form {
    max-width: 360px;
  }
</style>
