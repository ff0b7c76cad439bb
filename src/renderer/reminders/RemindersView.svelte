<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import Trash from '@lucide/svelte/icons/trash';
  import { msgWithId } from '../../shared/message.ts';
  import { call } from '../lib/api.svelte.ts';
  import { wallText } from '../lib/format.ts';
  import { allowNotifications, browserNotifications } from '../lib/notifications.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { route } from '../lib/route.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app, EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import { deleteReminder, skipReminder } from './commands.ts';
  import Countdown from './Countdown.svelte';
  import DueCard from './DueCard.svelte';
  import ReminderForm, { type Reminder } from './ReminderForm.svelte';

  const MAX_SHOWN = 200;
  const MAX_PAST = 30;

  const saved = new Query('list_locations', () => ({}), EVERY_CLOCK_CHANGE);
  const list = new Query('list_reminders', () => ({ limit: MAX_SHOWN }), ['reminders_changed', ...EVERY_CLOCK_CHANGE]);
  const coming = $derived(
    list.value?.reminders.filter(({ nextIso, isPaused, hasSkip }) => nextIso !== null || isPaused || hasSkip),
  );
  const waiting = $derived(list.value?.fired.filter(({ dismissed }) => !dismissed) ?? []);
  const past = $derived(list.value?.fired.filter(({ dismissed }) => dismissed).slice(0, MAX_PAST) ?? []);

  /** A new object starts the form afresh. */
  let form = $state.raw<{ editing?: Reminder }>({});

  async function remove(reminder: Reminder): Promise<void> {
    await deleteReminder(reminder);
    if (form.editing?.id === reminder.id) form = {};
  }
</script>

<div class="reminders">
  <div class="lists">
    {#if browserNotifications.permission === 'default'}
      <p class="toolbar">
        <span class="muted">{t('This browser can tell you of reminders while the page is open.')}</span>
        <button onclick={() => attempt(allowNotifications)}>{t('Allow notifications')}</button>
      </p>
    {/if}
    {#if waiting.length > 0}
      <section aria-label={t('Due now')}>
        <h2>{t('Due now')}</h2>
        {#each waiting as firing (firing.id)}<DueCard
            {firing}
            isOpened={route.item === String(firing.reminderId)}
          />{/each}
      </section>
    {/if}

    <section aria-label={say(msgWithId('reminders.coming', 'Coming'))}>
      <h2>{say(msgWithId('reminders.coming', 'Coming'))}</h2>
      <ul>
        {#each coming ?? [] as reminder (reminder.id)}
          <li>
            <div class="words">
              <h3>{reminder.title}</h3>
              <p class="muted small">
                {reminder.description}
                {#if reminder.isSnoozed}· <span class="warning">{t('snoozed')}</span>{/if}
                {#if reminder.hasSkip}· <span class="warning">{t('a date is skipped')}</span>{/if}
                {#if reminder.locationDeleted}· <span class="warning">
                    {t('its place is no longer among your clocks')}
                  </span>{/if}
              </p>
            </div>
            <p class="when">
              {#if reminder.nextIso}
                <Countdown iso={reminder.nextIso} />
                <span class="muted small">{wallText(reminder.nextLocal ?? '')}</span>
              {:else}
                <span class="muted">{reminder.isPaused ? t('Paused') : t('No more dates')}</span>
              {/if}
            </p>
            <span class="buttons">
              {#if reminder.repeat !== 'once'}
                {@const { id, title, isPaused, eventIso, isSnoozed } = reminder}
                {#if eventIso && !isSnoozed}
                  <button
                    class="icon quiet"
                    aria-label={t('Skip the next {title}', { title })}
                    title={t('Skip the next one')}
                    onclick={() => attempt(() => skipReminder(reminder))}
                  >
                    <SkipForward size={15} />
                  </button>
                {/if}
                <button
                  class="icon quiet"
                  aria-label={isPaused ? t('Resume {title}', { title }) : t('Pause {title}', { title })}
                  title={isPaused ? t('Resume') : t('Pause')}
                  onclick={() => attempt(() => call('pause_reminder', { id, resume: isPaused }))}
                >
                  {#if isPaused}<Play size={15} />{:else}<Pause size={15} />{/if}
                </button>
              {/if}
              <button
                class="icon quiet"
                aria-label={t('Change {title}', { title: reminder.title })}
                onclick={() => (form = { editing: reminder })}
              >
                <Pencil size={15} />
              </button>
              <button
                class="icon quiet"
                aria-label={t('Delete {title}', { title: reminder.title })}
                onclick={() => attempt(() => remove(reminder))}
              >
                <Trash size={15} />
              </button>
            </span>
          </li>
        {/each}
      </ul>
      {#if coming?.length === 0}
        <p class="muted empty">
          {app.settings?.earthOnly
            ? t(
                "Nothing yet. A reminder can follow any of your clocks: noon in Tokyo, sunset in Berlin, the end of a colleague's day.",
              )
            : t(
                "Nothing yet. A reminder can follow any of your clocks: noon on Mars, sunset in Berlin, the end of a colleague's day.",
              )}
        </p>
      {:else if coming?.length === MAX_SHOWN}
        <p class="muted empty">{t('These are the next {count}.', { count: MAX_SHOWN })}</p>
      {/if}
    </section>

    {#if past.length > 0}
      <section aria-label={say(msgWithId('reminders.past', 'Earlier'))}>
        <h2>{say(msgWithId('reminders.past', 'Earlier'))}</h2>
        <ul>
          {#each past as { id, title, late, firedLocal } (id)}
            <li>
              <span class="words">{title}</span>
              {#if late}<span class="warning small">{t('shown late')}</span>{/if}
              <span class="muted small">{wallText(firedLocal)}</span>
            </li>
          {/each}
        </ul>
      </section>
    {/if}
  </div>

  {#if saved.value}
    {#key form}<ReminderForm editing={form.editing} saved={saved.value} ondone={() => (form = {})} />{/key}
  {/if}
</div>

<style>
  .reminders {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(320px, 36%, 440px);
    align-items: start;
    gap: 20px 30px;
    padding: 18px var(--gutter);
  }

  .lists {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 22px;
  }

  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 12px;
    padding: 10px 0;
    border-bottom: 1px solid var(--line);
  }

  li h3 {
    font-size: 14px;
  }

  .words {
    flex: 1 1 200px;
    overflow-wrap: anywhere;
  }

  .when {
    display: grid;
    margin-left: auto;
    text-align: right;
    white-space: nowrap;
  }

  .buttons {
    display: flex;
  }

  .empty {
    margin-top: 8px;
  }

  @media (max-width: 480px) {
    div.words {
      flex-basis: 100%;
    }

    .when {
      margin: 0 auto 0 0;
      text-align: left;
    }
  }

  @media (max-width: 800px) {
    .reminders {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
