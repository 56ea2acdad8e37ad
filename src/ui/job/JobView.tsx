import { useLayoutEffect, type ReactElement } from 'react';
import type { JobTab } from '../../store/job/state';
import { Segmented } from '../common/Segmented';
import { LogTab } from './LogTab';
import { OutputTab } from './OutputTab';
import { ProgramTab } from './ProgramTab';
import { useJob, useJobState } from './use-job';
import './job.css';

const TAB_NAMES: Record<JobTab, string> = { program: 'Program', log: 'Log', output: 'Saved output' };
const TABS = { program: ProgramTab, log: LogTab, output: OutputTab };

export default function JobView(): ReactElement {
  const job = useJob();
  const tab = useJobState((state) => state.tab);
  useLayoutEffect(() => job.code.restore(), [job]);
  const Tab = TABS[tab];
  return (
    <div className="view job-view">
      <Tab tabs={<Segmented label="What you have" names={TAB_NAMES} value={tab} onChange={job.showTab} />} />
    </div>
  );
}
