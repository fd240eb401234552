<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    /** For use inside a `Field`, which shows the label already. */
    hideLabel?: boolean;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { label, checked = $bindable(), hideLabel, disabled, onchange }: Props = $props();
</script>

<label>
  <input type="checkbox" aria-label={label} {disabled} bind:checked onchange={() => onchange?.(checked)} />
  {#if !hideLabel}{label}{/if}
</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 7px;
    min-height: var(--control-height);
    cursor: pointer;
  }
  input {
    flex: none;
    width: 14px;
    height: 14px;
    margin: 0;
    outline-offset: 1px;
  }
</style>
