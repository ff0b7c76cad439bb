<script lang="ts">
  import { Query } from '../lib/query.svelte.ts';
  import { t } from '../lib/say.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { connecting } from './connect.svelte.ts';
  import ConnectForm from './ConnectForm.svelte';

  const saved = new Query('list_locations', () => (connecting.request ? {} : undefined));
  const close = (): void => (connecting.request = undefined);
</script>

{#if connecting.request && saved.value}
  <Dialog
    title={connecting.request.feed
      ? t('Connect {calendar}', { calendar: connecting.request.feed.name })
      : t('Connect a calendar')}
    onclose={close}
  >
    <ConnectForm request={connecting.request} saved={saved.value} ondone={close} />
  </Dialog>
{/if}
