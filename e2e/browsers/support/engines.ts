import { setTimeout } from 'node:timers/promises';
import { Capabilities, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http';
import { findFreePort } from 'selenium-webdriver/net/portprober';
import { DriverService } from 'selenium-webdriver/remote';

const QUIT_MS = 15_000;

/** Switches off what Firefox would fetch of itself, beyond what geckodriver switches off. */
const QUIET_FIREFOX = {
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.trr.mode': 5,
};

/** Firefox would start processes for pages that never come, and paint every frame without a graphics card. */
const LEAN_FIREFOX = {
  'layout.frame_rate': 20,
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.newtab.preload': false,
};

const ENGINES = {
  webkit: {
    driver: 'WebKitWebDriver',
    env: {
      // Xvfb has no desktop whose accessibility service could be reached.
      NO_AT_BRIDGE: '1',
      GTK_A11Y: 'none',
      // Nor has it a graphics card to paint with. Compositing must stay on, or a journey can hang.
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
    },
    capabilities: {},
  },
  firefox: {
    driver: 'geckodriver',
    // Without this, a released Firefox ignores the setting for its settings server.
    env: { MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    capabilities: {
      'moz:firefoxOptions': {
        binary: process.env.STARFOLD_FIREFOX,
        args: ['-headless'],
        prefs: { ...QUIET_FIREFOX, ...LEAN_FIREFOX },
      },
    },
  },
};

export type Engine = keyof typeof ENGINES;

/** Starts a browser with a new profile, and adds to `stops` what ends it. What it asks of another host goes to `proxy`. */
export async function launch(engine: Engine, proxy: string, stops: (() => unknown)[]) {
  const { driver, env, capabilities } = ENGINES[engine];
  const port = await findFreePort('127.0.0.1');
  const service = new DriverService(driver, {
    hostname: '127.0.0.1',
    port,
    args: [`--port=${port}`],
    env: { ...process.env, ...env },
  });
  const wanted = new Capabilities({
    ...capabilities,
    // The page object does the waiting. A driver that waits for loads can miss one's end, and then hangs.
    pageLoadStrategy: 'none',
    proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
  });
  const executor = new Executor(new HttpClient(await service.start()));
  stops.push(() => service.kill());
  const browser = await WebDriver.createSession(executor, wanted);
  // A browser that hangs never answers, and its driver must still be ended.
  stops.push(() => Promise.race([browser.quit(), setTimeout(QUIT_MS, undefined, { ref: false })]));
  return browser;
}
