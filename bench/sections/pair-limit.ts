import { EXIT } from '../../src/cli/arguments';
import { writeEdgeList } from '../inputs';
import { medianSeconds, peakBytes, runCommand, sideBySide } from '../measure';
import { megabytes, seconds, secondsWithRange, verdict } from '../report';
import type { Section } from '../section';
import { inTab, openToEnd, peakBytesOf } from '../tab';

const NODES = 50_000;
const MOST_SECONDS = 30;
const MOST_BYTES = 2e9;

export const pairLimit: Section = {
  name: 'limit',
  title: 'CCF on a sorted path of 50,000 nodes, up to the pair limit',
  async measure({ repeats }) {
    const edges = Int32Array.from({ length: 2 * (NODES - 1) }, (_, cell) => 1 + Math.ceil(cell / 2));
    const { path } = writeEdgeList('path', edges);
    const [samples] = sideBySide(repeats, [() => runCommand(path, EXIT.limit)]);
    const bytes = peakBytes(samples);
    const inTime = medianSeconds(samples) < MOST_SECONDS;
    const tab = await inTab(async (page) => {
      const began = performance.now();
      await openToEnd(page, path);
      return { seconds: (performance.now() - began) / 1000, bytes: await peakBytesOf(page) };
    });
    return [
      ['', 'measured', 'target'],
      ['starfold run, time', secondsWithRange(samples), verdict(`under ${MOST_SECONDS} s`, inTime)],
      [
        'starfold run, peak memory',
        megabytes(bytes),
        verdict(`under ${megabytes(MOST_BYTES)}`, bytes < MOST_BYTES),
      ],
      [
        'Chromium, time',
        seconds(tab.seconds),
        verdict(`under ${MOST_SECONDS} s`, tab.seconds < MOST_SECONDS),
      ],
      ...(tab.bytes
        ? [
            [
              'Chromium, the tab’s peak memory',
              megabytes(tab.bytes),
              verdict(`under ${megabytes(MOST_BYTES)}`, tab.bytes < MOST_BYTES),
            ],
          ]
        : []),
    ];
  },
};
