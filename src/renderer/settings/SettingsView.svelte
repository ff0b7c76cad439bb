<script lang="ts">
  import { msg, msgWithId } from '../../shared/message.ts';
  import FeedList from '../feeds/FeedList.svelte';
  import SharedFeeds from '../feeds/SharedFeeds.svelte';
  import { call } from '../lib/api.svelte.ts';
  import { toggled } from '../lib/form.svelte.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { withTitles } from '../lib/saved-places.ts';
  import { followSpacecraft } from '../lib/saved-spacecraft.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import { app, changeSettings, MAX_PINNED } from '../lib/settings.svelte.ts';
  import { attempt } from '../lib/toasts.svelte.ts';
  import Check from '../ui/Check.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import Access from './Access.svelte';
  import DataFiles from './DataFiles.svelte';
  import Display from './Display.svelte';
  import Installation from './Installation.svelte';
  import PortForm from './PortForm.svelte';
  import Section from './Section.svelte';
  import ShortcutField from './ShortcutField.svelte';

  const SYSTEM = 0;

  const saved = new Query('list_locations', () => ({}), ['locations_changed']);
  const calendars = new Query('list_calendars', () => ({}));
  const locations = $derived(
    withTitles(saved.value).filter(({ planet = 'earth' }) => planet === 'earth' || !app.settings?.earthOnly),
  );
  const pinnedIds = $derived(app.settings?.pinnedIds ?? []);
  const shownPins = $derived(pinnedIds.filter((id) => locations.some((location) => location.id === id)));
  const spacecraft = followSpacecraft();
  const isTrayFull = $derived(shownPins.length + spacecraft().filter(({ isPinned }) => isPinned).length >= MAX_PINNED);
  const homes = $derived([
    [SYSTEM, t('Follow this computer ({zone})', { zone: app.status?.systemZone ?? msg('unknown zone') })] as const,
    ...locations.filter(({ type }) => type === 'earth').map(({ id, title }) => [id, title] as const),
  ]);

  /** A clock that Earth only hides stays pinned until its place is needed. */
  function pin(id: number, isOn: boolean): void {
    const hidden = pinnedIds.findLast((each) => !shownPins.includes(each));
    const kept = isOn && pinnedIds.length >= MAX_PINNED ? pinnedIds.filter((each) => each !== hidden) : pinnedIds;
    changeSettings({ pinnedIds: toggled(kept, id, isOn) });
  }
</script>

{#if app.settings}
  {@const settings = app.settings}
  <Section title={say(msgWithId('settings.display', 'Display'))}>
    <Display {settings} />
  </Section>

  <Section
    title={say(msgWithId('place.home', 'Home'))}
    about={t('Time differences, and the times that you type, go by this clock.')}
  >
    <SelectField
      label={t('Home is')}
      options={homes}
      bind:value={
        () => (settings.homeFollowsSystem ? SYSTEM : settings.homeId),
        (homeId) => changeSettings(homeId === SYSTEM ? { homeFollowsSystem: true } : { homeId })
      }
    />
  </Section>

  <Section
    title={say(msgWithId('settings.system_tray', 'Tray'))}
    about={t(
      'Up to {count} clocks show without a click. If your desktop has no tray, start Orrery again to bring back this window.',
      { count: MAX_PINNED },
    )}
  >
    <fieldset class="columns">
      <legend class="muted small">{t('Pinned clocks')}</legend>
      {#each locations.slice(0, 100) as { id, title } (id)}
        {@const isPinned = pinnedIds.includes(id)}
        <Check
          label={title}
          isClipped
          disabled={!isPinned && isTrayFull}
          bind:checked={() => isPinned, (isOn) => pin(id, isOn)}
        />
      {:else}
        <p class="muted">{t('Add a clock first.')}</p>
      {/each}
      {#each spacecraft() as { horizonsId, name, isPinned } (horizonsId)}
        <div translate="no">
          <Check
            label={name}
            isClipped
            disabled={!isPinned && isTrayFull}
            bind:checked={
              () => isPinned,
              (isOn) => attempt(() => call('save_spacecraft', { spacecraft: horizonsId, isPinned: isOn }))
            }
          />
        </div>
      {/each}
    </fieldset>
    <Check
      label={t('Start in the tray when I log in')}
      bind:checked={() => settings.startAtLogin, (startAtLogin) => changeSettings({ startAtLogin })}
    />
    {#if app.status?.loginProblem}<p class="warning small">{app.status.loginProblem}</p>{/if}
    <ShortcutField keys={settings.popoverShortcut} />
    {#if app.status?.isDesktop === false}
      <p class="muted small">{t('You are using Orrery in a browser. These settings apply when the tray app runs.')}</p>
    {/if}
  </Section>

  <Section
    title={t('Your calendars')}
    about={t("Meet keeps clear of their events, and the tray shows your next one. A colleague's calendar works too.")}
  >
    <FeedList {locations} />
    <SharedFeeds {locations} />
  </Section>

  <Section title={t('Reminders')}>
    <Check
      label={t('Play a sound')}
      bind:checked={() => settings.reminderSound, (reminderSound) => changeSettings({ reminderSound })}
    />
  </Section>

  {#if !settings.earthOnly}
    <Section
      title={t('Other calendar systems')}
      about={t("Today's date in these is shown under the clocks and in Calendars.")}
    >
      <div class="columns">
        {#each calendars.value?.calendars ?? [] as { calendar, name } (calendar)}
          <Check
            label={name}
            bind:checked={
              () => settings.calendars.includes(calendar),
              (isOn) => changeSettings({ calendars: toggled(settings.calendars, calendar, isOn) })
            }
          />
        {/each}
      </div>
    </Section>
  {/if}

  <Section title={t('Your data')} about={t('Places, groups, reminders and settings stay on this computer.')}>
    <DataFiles />
  </Section>

  <Section title={t('API')} about={t('For scripts on this computer.')}>
    <PortForm />
    <p>
      <a href="#api">{t('Try the API')}</a>
      <span class="muted small">{t('Run any request, and copy it as curl.')}</span>
    </p>
  </Section>

  <Section
    title={t('Who may use the API')}
    about={t(
      'Without tokens, any program or account on this computer can use the API. Web pages cannot, unless you allow them.',
    )}
  >
    <Access />
  </Section>

  <Installation />
{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    gap: 0 16px;
  }

  legend {
    padding: 0;
  }
</style>
