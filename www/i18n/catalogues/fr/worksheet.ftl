## The worksheet

print = Imprimer
with-key-label = Ajouter le corrigé
sheet =
    .aria-label = Fiche élève
sheet-key =
    .aria-label = Corrigé
sheet-title = Qui reste en dernier ?
sheet-key-title = Corrigé
sheet-name = Nom : ____________________
sheet-rule = La place 1 dit « un », on compte dans le sens horaire, et { rule-count }. Après chaque sortie, la personne suivante repart à « un ».
sheet-play = Dans chaque cercle, barre les places qui sortent. Celle qui reste gagne.
sheet-ring = Un cercle de { $size } places
sheet-ring-blank = Place gagnante : ____
sheet-ring-answer = Ordre : { $order }. Place gagnante : { $seat }
sheet-tabulate = Avec ton groupe, note la place gagnante pour n personnes.
sheet-pattern = Que devient la place gagnante quand une personne de plus arrive ?
sheet-predict = Sans jouer, prédis la place gagnante pour n = { $sizes }.
sheet-prediction = n = { $n } : place { $seat }
sheet-why = Pourquoi ta règle marche-t-elle ? Indice : regarde le cercle juste après la sortie de la première personne.
