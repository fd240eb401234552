<!-- A strip of labelled numbers. Those without a value are left out. -->
<script lang="ts">
  let { figures }: { figures: readonly (readonly [label: string, value: string | false | undefined])[] } = $props();
</script>

<dl>
  {#each figures.filter(([, value]) => value) as [label, value] (label)}
    <div>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 26px;
  }
  dt {
    color: var(--text-muted);
    font-size: var(--size-small);
  }
  dd {
    font-size: 13.5px;
    font-variant-numeric: tabular-nums;
    font-weight: 550;
  }
</style>
