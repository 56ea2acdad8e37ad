import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from '../testing/seed';
import { loadDraft, saveDraft } from './draft';
import { awkwardText, typedSessions } from './fixtures/sessions';
import { FIRST_SESSION } from './session';

const DRAFT = {
  session: { ...FIRST_SESSION, source: { name: 'g', text: 'A B' } },
  typed: 'A B',
  tab: 't',
  resume: true,
};

function storageOf(room = Infinity) {
  const items = new Map();
  const setItem = (key, value) => {
    if (value.length > room) throw new DOMException('Full', 'QuotaExceededError');
    items.set(key, value);
  };
  return () => ({ getItem: (key) => items.get(key) ?? null, setItem });
}

it('brings any draft back', () => {
  const property = fc.property(typedSessions, awkwardText, (session, typed) => {
    const [storage, draft] = [storageOf(), { ...DRAFT, session, typed }];
    expect([loadDraft(storage), saveDraft(storage, draft), loadDraft(storage)]).toEqual([
      undefined,
      true,
      draft,
    ]);
  });
  fc.assert(property, { seed: SEED });
});

it('keeps the last draft when storage is full', () => {
  const storage = storageOf(1000);
  saveDraft(storage, DRAFT);
  expect([saveDraft(storage, { ...DRAFT, typed: 'A'.repeat(1000) }), loadDraft(storage)]).toEqual([
    false,
    DRAFT,
  ]);
});

const deny = () => {
  throw new DOMException('Blocked', 'SecurityError');
};

it.each([
  ['cannot be named', deny],
  ['is null', () => null],
  ['refuses every call', () => ({ getItem: deny, setItem: deny })],
])('does without storage that %s', (_, storage) => {
  expect([saveDraft(storage, DRAFT), loadDraft(storage)]).toEqual([false, undefined]);
});

it.each([
  ['cut short', (text) => text.slice(0, -9)],
  ['empty', () => ''],
  ['null', () => 'null'],
  ['without its text', (text) => text.replace('"name":"g","text":"A B"', '"example":"ccf-paper"')],
  ['of an unknown view', (text) => text.replace('"step"', '"other"')],
])('calls a draft that is %s damaged', (_, damage) => {
  const storage = storageOf();
  saveDraft(storage, DRAFT);
  expect(loadDraft(() => ({ getItem: (key) => damage(storage().getItem(key)) }))).toBe('damaged');
});
