"""Print the number of components in a plain edge list, as igraph finds them.

`names` reads ids as text, as Starfold does. `indexes` takes them for vertex numbers, which is quicker.
"""

import sys

from igraph import Graph


def main(reader: str, path: str) -> None:
    if reader == "names":
        graph = Graph.Read_Ncol(path, weights=False, directed=False)
        unused = 0
    else:
        graph = Graph.Read_Edgelist(path, directed=False)
        unused = graph.degree().count(0)  # numbers that the file skips become vertices
    print(len(graph.connected_components()) - unused, "components")


if __name__ == "__main__":
    main(*sys.argv[1:])
