import { expect, onTestFinished, test } from 'vitest';
import { astroDev, hostSite } from './host-site.js';

test('astro dev finds the tour in a site that puts a language before all its own addresses', async () => {
  const { project } = await hostSite(`
    integrations: [tabtour()],
    i18n: { locales: ['en', 'fr'], defaultLocale: 'en', routing: { prefixDefaultLocale: true } }`);
  const server = await astroDev(project);
  onTestFinished(() => server.stop());
  const statusOf = async (address) => (await fetch(server.origin + address)).status;
  const addresses = ['/tour/first.html', '/tour/', '/fr/tour/first.html', '/tour/absent.html'];
  expect(await Promise.all(addresses.map(statusOf))).toEqual([200, 200, 200, 404]);
});
