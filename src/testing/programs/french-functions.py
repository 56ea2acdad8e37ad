from pyspark import *

conf = SparkConf().setAppName("Projet CCF").setMaster("local[2]")
sc = SparkContext(conf=conf)
sc.setLogLevel("ERROR")


def charger(chemin: str) -> RDD[tuple[int, int]]:
    lignes = sc.textFile(chemin).filter(lambda l: "#" not in l)
    return lignes.map(lambda l: l.split("\t")).map(lambda c: [int(c[0]), int(c[1])])


def reduire(cle, valeurs):
    global compteur
    sortie = []
    minimum = cle
    for v in valeurs:
        if v < minimum:
            minimum = v
    if minimum < cle:
        sortie.append((cle, minimum))
        for v in valeurs:
            if v != minimum:
                compteur += 1
                sortie.append((v, minimum))
    return sortie


def iterer(rdd):
    symetrique = rdd.union(rdd.map(lambda x: (x[1], x[0])))
    return symetrique.groupByKey().mapValues(list).flatMap(lambda x: reduire(x[0], x[1]))


def dedoublonner(rdd):
    return rdd.map(lambda x: ((x[0], x[1]), None)).reduceByKey(lambda a, b: a).keys()


graphe = charger("hdfs:///user/etudiant/web-Google.txt")
compteur = sc.accumulator(1)
tour = 0
while compteur.value != 0:
    tour += 1
    compteur.value = 0
    graphe = dedoublonner(iterer(graphe)).persist(StorageLevel.MEMORY_AND_DISK)
    taille = graphe.count()
    print(
        f"Itération n°{tour} : {compteur} nouvelles paires, {taille} au total, {graphe.getNumPartitions()} partitions"
    )

print("Nombre de composantes connexes :", graphe.values().distinct().count())
print(graphe.collect())
sc.stop()
