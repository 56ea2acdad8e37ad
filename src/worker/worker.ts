// WebKit runs an entry a second time when a lazy chunk imports it, so this one holds nothing to import.
// The port keeps the page's first calls until the engine has loaded.
addEventListener(
  'message',
  ({ data: lock, ports: [port] }) => {
    import('./serve').then(({ serve }) => serve(port, lock)).catch(reportError);
  },
  { once: true },
);
