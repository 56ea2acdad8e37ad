import { expect, journey } from './support/journey';

journey('the tour leads through the machines to a reducer, and can be left there', async (app) => {
  await app.press('Take the tour');
  for (const title of ['Which nodes', 'One machine', 'Map:', 'Shuffle:', 'Reduce:']) {
    await expect.poll(() => app.text('Tour')).toContain(title);
    await app.press('Next');
  }
  await expect.poll(() => app.text('Tour')).toContain('The first new pairs');
  await app.screenshot('new-pair');
  await app.press('Leave and explore');
  await expect.poll(() => app.text('Explanation')).toContain('adds 2 to NewPair');
});
