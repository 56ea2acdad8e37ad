import type { Remarks } from '../remarks';
import { couldNameEnds, nameKey } from '../table/column-names';
import type { Shape } from '../table/read-table';
import type { Table } from '../table/table';
import { arrayTable } from './arrays';
import { arrowTable } from './arrows';
import { withoutShellMarks } from './captions';
import { commonSeparator, declaredSeparator, delimitedTable } from './delimited';
import { topOf } from './lines';
import { neighbourTable } from './neighbours';
import { pairListTable } from './pair-lists';
import { tupleTable } from './tuples';

/** Works out from its first lines how plain text splits into rows and fields. */
export function textTable(whole: string, wanted: Shape | 'labelling' | undefined, remarks: Remarks): Table {
  const text = withoutShellMarks(whole, remarks);
  const top = topOf(text);
  const isHeader = wanted === 'labelling' ? namesNodeColumn : couldNameEnds;
  const bracketed = arrayTable(text, top, remarks) ?? tupleTable(text, top, isHeader, remarks);
  if (bracketed) return bracketed;

  const declared = declaredSeparator(top, isHeader);
  if (declared && wanted !== 'adjacency') return delimitedTable(text, top, declared, remarks);
  const separator = declared ?? commonSeparator(top);
  return (
    arrowTable(text, top, separator, remarks) ??
    (wanted === 'adjacency' || wanted === 'cliques' ? undefined : pairListTable(text, top, remarks)) ??
    (wanted === 'edges'
      ? undefined
      : neighbourTable(text, top, wanted === 'adjacency' || wanted === 'cliques', remarks)) ??
    delimitedTable(text, top, separator, remarks)
  );
}

function namesNodeColumn(fields: string[]): boolean {
  return (
    fields.length > 1 &&
    fields.some((field) => /^(node|noeud|sommet|vertex|id|(node|vertex)id)$/.test(nameKey(field)))
  );
}
