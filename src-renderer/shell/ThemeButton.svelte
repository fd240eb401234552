<script lang="ts">
  import { Moon, Sun } from 'lucide';
  import IconButton from '../ui/IconButton.svelte';
  import { theme } from '../ui/theme.svelte.ts';
  import { execute, tooltipOf } from './commands.ts';
</script>

<IconButton
  icon={theme.dark ? Sun : Moon}
  label={theme.dark ? 'Light theme' : 'Dark theme'}
  title={tooltipOf('theme')}
  onclick={() => execute('theme')}
/>
