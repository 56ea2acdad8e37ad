import { expect, journey } from './support/journey';

journey('a shared link opens the user’s own graph at its step', async (app) => {
  await app.upload('own.txt', 'c b\nb d\nd a\n');
  await app.press('Next step');
  await expect.poll(() => app.edges()).toBe('a-b a-d b-c');
  const sentence = await app.text('Explanation');
  await app.press('Share');
  const link = await app.value('Link');

  await app.driver.executeScript('localStorage.clear()');
  await app.visit(link);
  await expect.poll(() => app.text('Explanation')).toBe(sentence);
  await app.press('Go to end');
  await expect.poll(() => app.edges()).toBe('a-b a-c a-d');
});
