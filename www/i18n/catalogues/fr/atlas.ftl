## The atlas

atlas-title = La place gagnante pour chaque <i>n</i> et <i>k</i>
atlas-lead = Chaque case est une partie : choisissez-la pour former son cercle. Plus la place gagnante est loin, plus la case est claire ; elle est rouge quand c’est la place <i>n</i> elle-même. Les petits <i>k</i> font des vagues, et une crête longe <i>n</i> = <i>k</i>.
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
atlas-limits = L’atlas va jusqu’à n = { $n } et k = { $k }, et montre au plus { $side } cases par côté. Là où les deux sont grands, il se remplit lentement.
atlas-standard-rules = L’atlas montre le jeu classique, sans vos règles maison.
