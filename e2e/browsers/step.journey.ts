import { expect, journey } from './support/journey';

journey('the paper’s example steps forward, to its end and back', async (app) => {
  const input = 'A-B B-C B-D D-E F-G G-H';
  await expect.poll(() => app.edges()).toBe(input);
  await app.press('Next step');
  await expect.poll(() => app.text('Explanation')).toMatch(/NewPair\D+4\b/);
  await app.screenshot('first-iteration');
  await app.press('Previous step');
  await expect.poll(() => app.edges()).toBe(input);
  await app.press('Go to end');
  await expect.poll(() => app.edges()).toBe('A-B A-C A-D A-E F-G F-H');
});
