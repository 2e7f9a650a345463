## The atlas

atlas-title = La place gagnante pour chaque <i>n</i> et <i>k</i>
atlas-lead = Chaque case est une partie : plus le numéro de sa place gagnante est grand, plus elle est claire. Des <b>vagues</b> courent en bas, là où <i>k</i> est petit, et une <b>crête</b> monte le long de <i>n</i> = <i>k</i>. Entre les deux, la place gagnante saute en tous sens, et les couleurs sont estompées. Dans une case <fixed>rouge</fixed>, c’est la place <i>n</i> qui gagne. Choisissez une case pour prendre son <i>n</i> et son <i>k</i>.
atlas =
    .aria-label = Atlas de la place gagnante, avec n en abscisse et k en ordonnée. Les flèches parcourent les cases ; avec Maj, elles déplacent la vue. Plus et moins zooment, et 0 réinitialise.
    .aria-roledescription = graphique
atlas-numbers = Voir les nombres
atlas-play = Jouer la partie
left-label = <i>n</i> min.
across-label = Colonnes
bottom-label = <i>k</i> min.
up-label = Lignes
atlas-cell = n = { $n }, k = { $k }
atlas-window = Affichage pour n de { $left } à { $right }, et k de { $bottom } à { $top }.
atlas-paper = Chaque ligne est une fonction de Josèphe, <i>J</i>, comme celles qu’étudie l’article de Bello-Cruz et Quintero-Contreras (2024). Les cases rouges sont ses points fixes.
atlas-limits = L’atlas va jusqu’à n = { $n } et k = { $k }, et montre au plus { $side } cases par côté. Là où les deux sont grands, il se remplit lentement.
atlas-standard-rules = L’atlas montre le jeu classique, sans vos règles maison.
