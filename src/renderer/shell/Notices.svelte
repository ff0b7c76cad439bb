<script lang="ts">
  import { msg, sentences } from '../../shared/message.ts';
  import { HOUR_MS } from '../../shared/units.ts';
  import { ApiError, call, type FoundPlace } from '../lib/api.svelte.ts';
  import { connection } from '../lib/events.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { route } from '../lib/route.svelte.ts';
  import { addPlace } from '../lib/saved-places.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app, saveSettings } from '../lib/settings.svelte.ts';
  import { time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import Countdown from '../reminders/Countdown.svelte';
  import PlaceSearch from '../ui/PlaceSearch.svelte';
  import DaysOffOffer from './DaysOffOffer.svelte';
  import InstallationNotices from './InstallationNotices.svelte';

  const reminders = new Query('list_reminders', () => ({ limit: 20 }), ['reminders_changed']);
  const [waiting, ...alsoWaiting] = $derived(reminders.value?.fired.filter(({ dismissed }) => !dismissed) ?? []);

  const soon = $derived(
    reminders.value?.reminders.find(
      ({ nextIso, repeat }) => repeat === 'once' && nextIso !== null && Date.parse(nextIso) < time.nowMs + HOUR_MS,
    ),
  );

  async function chooseHome(place: FoundPlace): Promise<void> {
    if (place.location.type !== 'earth')
      throw new ApiError({ error: t('Home must be on Earth.'), code: 'invalid_value' });
    await saveSettings({ homeId: (await addPlace(place)).id });
  }
</script>

{#if connection.isLost}
  <p class="notice warning" role="alert">{t('Orrery is not answering. This page will catch up when it is back.')}</p>
{:else if app.status?.apiProblem}
  <p class="notice warning" role="alert">
    {say(sentences(app.status.apiProblem, msg('This window still works, but scripts cannot reach Orrery.')))}
  </p>
{/if}
{#if app.status?.dataNotice}
  <div class="notice toolbar" role="alert">
    <span class="warning">{app.status.dataNotice}</span>
    <button onclick={() => attempt(() => call('dismiss_data_notice', {}))}>{t('Dismiss')}</button>
  </div>
{/if}
{#if app.status?.systemZone === null && app.settings?.homeFollowsSystem}
  <div class="notice toolbar">
    <span class="warning">{t("Orrery does not know this computer's time zone. Where is home?")}</span>
    <div class="search">
      <PlaceSearch label={t('Your city')} onpick={(place: FoundPlace) => attempt(() => chooseHome(place))} />
    </div>
  </div>
{/if}
<InstallationNotices />
<DaysOffOffer />
{#if waiting && route.view !== 'reminders'}
  <p class="notice clipped" role="status">
    <span class="muted">{t('Reminder:')}</span>
    <a href="#reminders/{waiting.reminderId}">{waiting.title}</a>
    {#if alsoWaiting.length > 0}<span class="muted">{t('and {count} more', { count: alsoWaiting.length })}</span>{/if}
  </p>
{:else if soon && route.view !== 'reminders'}
  <p class="notice clipped"><a href="#reminders">{soon.title}</a> <Countdown iso={soon.nextIso ?? ''} /></p>
{/if}

<style>
  .notice {
    flex: none;
    overflow-wrap: anywhere;
    padding: 10px var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--raised);
  }

  .search {
    flex: 0 1 280px;
  }
</style>
