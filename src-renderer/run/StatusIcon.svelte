<script lang="ts">
  import Icon from '../ui/Icon.svelte';
  import { STATUSES } from './status.ts';

  let { status, size }: { status: keyof typeof STATUSES; size?: number } = $props();
</script>

<span style:color={STATUSES[status].colour}>
  <Icon icon={STATUSES[status].icon} {size} spin={status === 'running'} />
</span>

<style>
  span {
    display: flex;
  }
</style>
