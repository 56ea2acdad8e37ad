import { expect, journey } from './support/journey';

journey('records cross between machines, and a hub overloads one', async (app) => {
  await app.press('Machines', 'Next step');
  await app.find('image', 'CCF-Iterate: 8 of 12 records cross the network.');
  await app.element('.machines:not([data-moving]) svg');
  await app.screenshot('paper');

  await app.upload('star.txt', Array.from({ length: 400 }, (_, i) => `1 ${i + 2}\n`).join(''));
  await app.press('More machines', 'Next step');
  const picture = await app.find('image', 'CCF-Iterate: 600 of 800 records*');
  await expect.poll(() => picture.getAttribute('textContent')).toContain('500 records, 2.5× an even share');
});
