/** The edges 1–2 and 2–3 and the lone node 4, in each format. */
export const SAMPLES = {
  graphml: `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="d0" for="node" attr.name="label"/>
  <graph edgedefault="undirected">
    <node id="1"><data key="d0">Zo&#233; &amp; co</data></node>
    <node id="2"/><node id="3"/><node id="4"/>
    <edge source="1" target="2"/>
    <edge source="2" target="3" directed="true"/>
  </graph>
</graphml>`,
  gexf: `<gexf version="1.3"><graph>
  <nodes><node id="1" label="Zoé &amp; co"/><node id="2"/><node id="3"/><node id="4"/></nodes>
  <edges><edge source="1" target="2"/><edge source="2" target="3" type="directed"/></edges>
</graph></gexf>`,
  gml: `Creator "a test"
graph [
  node [ id 1 label "Zo&#233; &amp; co" ] node [ id 2 ] node [ id 3 ] node [ id 4 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 3 ]
]`,
  pajek: '*Vertices 4\n1 "Zoé & co"\n*Edges\n1 2\n*Arcs\n2 3\n',
  mtx: '%%MatrixMarket matrix coordinate pattern symmetric\n% a test\n4 4 2\n1 2\n2 3\n',
  dot: 'graph G {\n  1 [label="Zoé & co"];\n  1 -- 2 -- 3;\n  4\n}\n',
  json: `{
  "directed": false,
  "nodes": [{ "id": 1, "label": "Zoé & co" }, { "id": 2 }, { "id": 3 }, { "id": 4 }],
  "links": [{ "source": 1, "target": 2 }, { "source": 2, "target": 3 }]
}`,
};
