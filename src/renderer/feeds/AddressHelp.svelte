<script lang="ts">
  import { t } from '../lib/say.svelte.ts';
  import Facts from '../ui/Facts.svelte';
</script>

<Facts
  facts={[
    ['Google', t('In Settings, pick the calendar. Under “Integrate calendar”, copy “Secret address in iCal format”.')],
    ['Outlook', t('In Settings, open Calendar and “Shared calendars”. Publish the calendar, and copy its ICS link.')],
    ['iCloud', t('Share the calendar, turn on “Public Calendar”, and copy the link.')],
  ]}
/>
