import type { Kind, Tab } from '../saved/session';
import { SESSION_FORMAT } from '../saved/session-json';
import { NAMES_A_FORMAT } from '../saved/own-file';

export type Brought = Kind | 'session';

const PROGRAM_NAME = /\.(py|ipynb|scala|java)$/i;
const NOTEBOOK = /^\s*\{[^]*"cell_type"\s*:/;
const SPARK_IMPORT = /^[ \t]*(from|import)[ \t]+pyspark\b/m;
const SPARK_CALL = /\.(textFile|parallelize|flatMap|groupByKey|reduceByKey|createDataFrame|withColumn)\(/;
const PYTHON_BLOCK = /^[ \t]*(def|while|for)\b.*:[ \t]*\r?$/m;
const SPARK_FILE = /^(part-|_SUCCESS$)|\.crc$/;
const GRAPH_FORMAT_NAME = /\.(graphml|gexf|gml|dot|gv|net|mtx|gdf|tgf|xlsx|json|edges|metis|dimacs|mmd)$/i;
const GRAPH_WORD = /edge|graph|input/i;
const OUTPUT_WORD = /out|result|label|component|round|iter/i;
const LOGGED = /^\S+[ T]\d\d:\d\d:\d\d\S* +(INFO|WARN|ERROR)\b/;
const TELLS_OF_A_ROUND = /\b(it[ée]ration|round|new[ _]?pairs?)\b.*\d/i;

function share(lines: string[], pattern: RegExp): number {
  return lines.filter((line) => pattern.test(line)).length / (lines.length || 1);
}

/** What a file or a pasted text can be, from its name, its two ends and the open tab of My job. Two kinds mean: ask. */
export function kindsOf(name: string, sample: string, tab?: Tab): Brought[] {
  const own = /^\s*\{/.test(sample) && NAMES_A_FORMAT.exec(sample);
  if (own) return [own[1] === SESSION_FORMAT ? 'session' : 'report'];
  if (PROGRAM_NAME.test(name) || NOTEBOOK.test(sample) || SPARK_IMPORT.test(sample)) return ['program'];
  if (PYTHON_BLOCK.test(sample) && (tab === 'program' || SPARK_CALL.test(sample))) return ['program'];
  if (GRAPH_FORMAT_NAME.test(name)) return ['graph'];
  // One part file is also how Hadoop leaves a graph.
  if (SPARK_FILE.test(name)) return [tab ? 'outputs' : 'graph'];

  const lines = sample.split('\n').filter((line) => /^\s*[^\s#%]/.test(line));
  const isPairs = share(lines, /^\W*[^\s,;]+[\s,;]+[^\s,;]+\W*$/) > 0.8;
  const logged = Math.max(share(lines, LOGGED), share(lines, TELLS_OF_A_ROUND));
  const isNamedLog = /\.log(\.gz)?$/i.test(name);
  if (isPairs && logged === 0 && isNamedLog) return tab === 'log' ? ['log', 'graph'] : ['graph'];
  if (isNamedLog || logged >= 0.5 || (logged > 0 && tab === 'log')) return ['log'];
  if (logged > 0.1) return ['graph', 'log'];
  if (tab === 'log' && !isPairs && !GRAPH_WORD.test(name))
    return lines.length === 1 ? ['log'] : ['log', 'graph'];
  if (tab !== 'output') return ['graph'];
  if (OUTPUT_WORD.test(name)) return ['outputs'];
  return GRAPH_WORD.test(name) ? ['graph'] : ['outputs', 'graph'];
}

/** Whether files are the parts of one job's output, or on the tab for that, its rounds. */
export function isOutput(names: string[], tab?: Tab): boolean {
  return (
    names.length > 1 && names.every((name) => SPARK_FILE.test(name) || (tab === 'output' && /\d/.test(name)))
  );
}
