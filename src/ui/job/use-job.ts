import { useStore as useZustand } from 'zustand';
import { Job } from '../../store/job/job';
import type { JobState } from '../../store/job/state';
import { useApp } from '../common/use-app';

export function useJob(): Job {
  return useApp().program.actions(Job);
}

export function useJobState<Part>(select: (state: JobState) => Part): Part {
  return useZustand(useApp().program.state, select);
}
