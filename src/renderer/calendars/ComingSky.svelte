<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import { asSentence, sentences } from '../../shared/message.ts';
  import { HOUR_MS } from '../../shared/units.ts';
  import { formatInstant, parseWallTime } from '../../shared/wall-clock.ts';
  import { call, type OutputOf } from '../lib/api.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { announceReminder } from '../reminders/commands.ts';
  import { wallText } from '../lib/format.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { EVERY_CLOCK_CHANGE } from '../lib/settings.svelte.ts';
  import { floorTo, time } from '../lib/time.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import { msToDay } from './days.ts';
  import { isShownInSky } from './sky.ts';

  const { onselect }: { onselect: (rataDie: number) => void } = $props();

  type SkyEvent = OutputOf<'sky_events'>['events'][number];
  const SHOWN = 12;

  const sky = new Query(
    'sky_events',
    () => ({ from: formatInstant(floorTo(time.nowMs, HOUR_MS)), days: 200 }),
    EVERY_CLOCK_CHANGE,
  );
  // The Moon's phases would crowd out all else, so only its next new and full ones are listed.
  const events = $derived(
    (sky.value?.events ?? [])
      .filter((event) => isShownInSky(event) && !event.kind.endsWith('_quarter'))
      .filter(
        ({ kind }, index, all) => !kind.endsWith('_moon') || all.findIndex((each) => each.kind === kind) === index,
      )
      .slice(0, SHOWN),
  );

  async function remind({ title, iso, visibleFromIso, note }: SkyEvent): Promise<void> {
    announceReminder(await call('save_reminder', { title, note, at: visibleFromIso ?? iso }));
  }
</script>

<section class="stack" aria-label={t('Coming in the sky')}>
  <h2>{t('Coming in the sky')}</h2>
  <ul>
    {#each events as event (event.iso + event.title)}
      <li>
        <button class="quiet what" onclick={() => onselect(msToDay(parseWallTime(event.local)))}>
          <span>{event.title}</span>
          <span class="muted small">
            {event.note ? say(sentences(asSentence(wallText(event.local)), event.note)) : wallText(event.local)}
          </span>
        </button>
        <button
          class="icon quiet"
          aria-label={t('Remind me: {title}', { title: event.title })}
          title={t('Remind me')}
          onclick={() => attempt(() => remind(event))}
        >
          <Bell size={15} />
        </button>
      </li>
    {/each}
  </ul>
</section>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr));
    gap: 2px 20px;
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
  }

  .what {
    display: grid;
    justify-content: start;
    gap: 0;
    height: auto;
    margin-left: -8px;
    padding: 4px 8px;
    color: var(--text);
    text-align: left;
    white-space: normal;
  }
</style>
