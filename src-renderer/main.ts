import './ui/base.css';
// First, because it configures zod before any schema is built.
import '../src-solver/service/protocol.ts';
import { mount } from 'svelte';
import App from './shell/App.svelte';
import { isCancellation, reportError } from './ui/notifications.svelte.ts';

addEventListener('unhandledrejection', (event) => {
  if (isCancellation(event.reason)) event.preventDefault();
  reportError(event.reason);
});

mount(App, { target: document.body });
