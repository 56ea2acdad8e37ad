import { Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { algorithmNamed, ALGORITHMS } from '../../engine/algorithms';
import { Button, Select } from '../common/controls';
import { Dialog } from '../common/Dialog';
import { saveEdgeList, saveFromSite } from '../common/save';
import { useApp, useFields, useStore } from '../common/hooks';
import { CopyField } from './CopyField';
import { readsOwnFile, SPARK_FILE, sparkCommand } from './spark-command';

const ON_SPARK = ALGORITHMS.filter(({ sparkMode }) => sparkMode);

export default function SparkDialog(): ReactElement | null {
  const app = useApp();
  const { notices } = app;
  const { graph, settings } = useFields('graph', 'settings');
  const tooLarge = useStore((state) => state.dialog?.refused?.name);
  const present = algorithmNamed(settings.algorithm);
  const [algorithm, setAlgorithm] = useState((present.sparkMode ? present : ON_SPARK[0]).name);
  if (!graph) return null;
  const isOwnFile = tooLarge !== undefined || readsOwnFile(graph);
  return (
    <Dialog title="Run it on Spark">
      <p>
        One PySpark file gives the same counters and components, on your machine or on a cluster. It needs
        Java 17 and <code>pip install pyspark</code>.
        {!present.sparkMode && ` It does not run ${present.title}.`}
      </p>
      <Select
        label="Algorithm"
        choices={ON_SPARK.map(({ name, title }) => [name, title])}
        value={algorithm}
        onChange={setAlgorithm}
      />
      <CopyField label="Command" text={sparkCommand(graph, { ...settings, algorithm }, tooLarge)} />
      <p className="muted">
        {!isOwnFile && 'Save the edge list as edges.txt, beside the job. '}It writes{' '}
        <code>out/components</code> and <code>out/report.json</code>. Give the report to Open file to see it
        in Results.
      </p>
      <div className="row">
        <Button
          look="primary"
          icon={Download}
          text={SPARK_FILE}
          onClick={() => saveFromSite('spark', SPARK_FILE).catch(notices.error)}
        />
        {!isOwnFile && <Button icon={Download} text="Edge list" onClick={() => saveEdgeList(app)} />}
      </div>
    </Dialog>
  );
}
