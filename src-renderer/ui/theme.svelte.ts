import type { ThemeChoice } from '../../src-solver/service/host-methods.ts';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

class Theme {
  choice = $state<ThemeChoice>('system');
  dark = $state(false);

  constructor() {
    systemIsDark.addEventListener('change', () => this.choose(this.choice));
    this.choose('system');
  }

  choose(choice: ThemeChoice): void {
    this.choice = choice;
    this.dark = choice === 'system' ? systemIsDark.matches : choice === 'dark';
    document.documentElement.dataset.theme = this.dark ? 'dark' : 'light';
  }

  /** The value of a token such as `--accent`, for canvases. An effect that reads it runs again with the theme. */
  colour(token: string): string {
    void this.dark;
    const value = getComputedStyle(document.documentElement).getPropertyValue(token).trim();
    // The build shortens #ffffff to #fff.
    return value.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  }
}

export const theme = new Theme();
