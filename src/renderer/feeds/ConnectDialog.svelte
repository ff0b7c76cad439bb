<script lang="ts">
  import { Query } from '../lib/query.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { connecting } from './connect.svelte.ts';
  import ConnectForm from './ConnectForm.svelte';

  const saved = new Query('list_locations', () => (connecting.request ? {} : undefined));
  const close = (): void => (connecting.request = undefined);
</script>

{#if connecting.request && saved.value}
  <Dialog title="Connect {connecting.request.feed?.name ?? 'a calendar'}" onclose={close}>
    <ConnectForm request={connecting.request} saved={saved.value} ondone={close} />
  </Dialog>
{/if}
