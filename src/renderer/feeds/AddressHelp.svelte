<script lang="ts">
  import Facts from '../ui/Facts.svelte';
</script>

<Facts
  facts={[
    ['Google', 'In Settings, pick the calendar. Under “Integrate calendar”, copy “Secret address in iCal format”.'],
    ['Outlook', 'In Settings, open Calendar and “Shared calendars”. Publish the calendar, and copy its ICS link.'],
    ['iCloud', 'Share the calendar, turn on “Public Calendar”, and copy the link.'],
  ]}
/>
