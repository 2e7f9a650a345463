challenge-levels =
    .aria-label = Niveaux
challenge-level = Niveau { $level }
challenge-level-small = Petits cercles
challenge-level-doubling = Deux fois plus
challenge-level-one-more = Une personne de plus
challenge-level-any-circle = N’importe quel cercle
challenge-level-crowd = Une foule
challenge-level-threes = Compter jusqu’à trois
challenge-ending = La fin
challenge-wins = Victoires de suite : { $wins } sur { $needed }
challenge-reset =
    .aria-label = Recommencer
    .title = Recommencer
challenge-reset-question = Recommencer au premier cercle ? Ces résultats seront effacés.
challenge-reset-yes = Recommencer
challenge-reset-no = Continuer à jouer
challenge-unsaved = Ce navigateur ne peut pas garder ta progression : elle durera jusqu’à la fermeture de la page.

challenge-ask = { $n } personnes. Où t’assois-<you>tu</you> ?
challenge-how =
    On compte { $k ->
        [2] <count>1, 2, 1, 2…</count>
       *[other] <count>1, 2, 3, 1, 2, 3…</count>
    } et qui dit <count>{ $k }</count> sort du cercle. Touche une place, et essaie de <last>rester jusqu’au bout</last>.
challenge-rule = Qui dit <count>{ $k }</count> sort du cercle.
challenge-in-threes = <b>Nouveau jeu !</b> On compte <count>1, 2, 3</count>, et qui dit <count>3</count> sort.
challenge-one-more = Une personne de plus est arrivée.
challenge-josephus = C’est le cercle de la vieille histoire de Josèphe.
challenge-clue = Avec { $n } personnes, la <last>place { $last }</last> gagnait.
challenge-advice-doubling = Chaque tour coupe ce cercle juste en deux. Qui restera ?
challenge-advice-any-circle = Tu sais qui gagne avec 8, 16 ou 32 personnes. Peux-tu compter à partir de là ?
challenge-advice-crowd = Trop de monde ! Continue à doubler : 16, 32, 64… Puis tape ta place, ou glisse sur le cercle.
challenge-lacks-seat = <b>Choisis d’abord une place.</b> Touches-en une, ou tape un nombre de 1 à { $n }.
challenge-past-last-seat = <b>Les places vont de 1 à { $n }.</b> Après la place { $n }, on revient à la place 1.
challenge-circle = Un cercle de { $n } places. La place 1 commence à compter.
challenge-seat = Place
    .placeholder = ?
challenge-seat-before = −
    .aria-label = Une place avant
challenge-seat-after = +
    .aria-label = Une place après
challenge-go = Jouer !
challenge-playing = La <you>place { $seat }</you> va-t-elle gagner ?
challenge-skip = Passer
challenge-next = Cercle suivant
challenge-next-level = Niveau suivant
challenge-finish = Terminer

challenge-won = Il ne reste que <last>toi</last> !
challenge-new-dot = Ton graphique a un nouveau point.
challenge-more =
    { $wins ->
        [one] Encore une victoire pour passer ce niveau.
       *[other] Encore { $wins } victoires de suite pour passer ce niveau.
    }
challenge-missed = Cette fois, la <last>place { $last }</last> gagne.
challenge-so-close = Presque !
challenge-left = Ta <you>place { $seat }</you> est sortie en { ORDINAL($place) }.
challenge-order = Ordre de sortie : { $order }.
challenge-even-seat = Les places paires sortent toutes au premier tour.
challenge-new-streak = Recommence ta série d’étoiles !
challenge-passed = Niveau { $level } réussi !
challenge-found-small = Tu as remarqué ? Toutes les places paires sortent au premier tour.
challenge-found-doubling = Avec 2, 4, 8, 16, 32… personnes, la <last>place 1</last> gagne. Ces nombres sont les <b>puissances de deux</b>.
challenge-found-one-more = Une personne de plus fait avancer la <last>place gagnante</last> de <count>2</count>.
challenge-found-any-circle = À chaque puissance de deux, la place gagnante revient à <last>1</last>. Chaque personne de plus l’avance de <count>2</count>.
challenge-found-crowd = Ta règle marche pour toute foule. 1000, c’est 512 et encore <count>488</count>, d’où la place <sum>1 + 2 × <count>488</count> = <last>977</last></sum>.
challenge-found-threes = Une personne de plus avance la place gagnante de <count>3</count>. On raconte que Josèphe a aussi choisi la <last>place 31</last>.
challenge-plot =
    .aria-label = Ton graphique de la place gagnante pour chaque nombre de personnes. Le tableau qui suit donne les mêmes nombres.
challenge-table =
    .aria-label = Tes cercles jusqu’ici
challenge-people = Personnes
challenge-last-seat = Gagnante

challenge-hint = Voir un indice
challenge-hint-title = Revoyons ces { $n } personnes
challenge-hint-again = Revoir
challenge-hint-next = Et ensuite ?
challenge-hint-done = J’essaie
challenge-hint-evens-leave = Un tour fait sortir toutes les places paires. La place 1 redit « un ». La prochaine fois, compte du doigt avant de t’asseoir.
challenge-hint-odd-lap = Un tour fait sortir toutes les places paires, puis la place 1. La prochaine fois, compte du doigt avant de t’asseoir.
challenge-hint-halves = Un tour en fait sortir la moitié. Qui dit <count>« un »</count> maintenant ?
challenge-hint-halves-to-one = La moitié, puis encore la moitié. Qui commence chaque tour ? Et avec un cercle deux fois plus grand ?
challenge-hint-first-leaves = Regarde juste le début. La place <count>{ $leaver }</count> sort, et il reste { $smaller } personnes.
challenge-hint-ring-closes = C’est à la place { $next } de commencer. Tourne le cercle pour la mettre en haut.
challenge-hint-second-numbers = Donne à chacun un <count>nouveau numéro</count>. C’est tout simplement le cercle de { $smaller } !
challenge-hint-known-seat = Dans ce cercle, le <count>numéro { $before }</count> gagne. Ici, c’est la <last>place { $seat }</last>. Combien de places après la { $before } ?
challenge-hint-sheds = { $n }, c’est { $power } et encore <count>{ $extra }</count>. Fais-en sortir <count>{ $extra }</count>. À chaque fois, la flèche avance de 2 places.
challenge-hint-power-remains = Il en reste { $power }, et c’est la <last>place { $seat }</last> qui commence. À { $power }, qui commence gagne. Quelle puissance de deux t’aidera la prochaine fois ?
challenge-hint-skips-ahead = Pars d’un cercle plus petit et facile. Avec { $n } personnes, la <last>place { $seat }</last> gagne.
challenge-hint-ends-on-climb = Il en arrive encore <count>{ $steps }</count>, et chacune avance la place gagnante de { $k }. D’où partiras-tu la prochaine fois ?
challenge-hint-ends-on-wrap = Avec { $smaller } personnes, la { $before } gagne. Une de plus, et la place gagnante fait le tour jusqu’à la <last>place { $seat }</last>.

challenge-ending-title = Tu as trouvé la règle !
challenge-ending-dots = <last>Tes points</last> font partie d’un graphique étudié en mathématiques.
challenge-ending-rule-2 = <b>Jusqu’à 2.</b> Avec 2, 4, 8, 16… personnes, la place 1 gagne. Chaque personne de plus ajoute 2.
challenge-ending-rule-3 = <b>Jusqu’à 3.</b> Chaque personne de plus l’avance de 3, autour du cercle.
challenge-ending-plot = La place gagnante en comptant jusqu’à { $k }. Les points montent en ligne droite, et retombent quand le compte fait le tour.
challenge-ending-names = Les deux bouts d’une montée sont des <extremal>points extrémaux ▼▲</extremal>. En un <fixed>point fixe ◆</fixed>, les nombres sont égaux : à 7, en comptant jusqu’à 2, la place 7 gagne.
challenge-explore = Explorer d’autres cercles

challenge-homework = Devoir { $set }
challenge-homework-round = Devoir { $set } · cercle { $place } sur { $rounds }
challenge-score = Cercles gagnés : { $wins } sur { $rounds }
challenge-count = Compte
challenge-my-seat = Ma place
challenge-card-line =
    { $n } personnes, en comptant jusqu’à { $k } : { $won ->
        [yes] place { $seat } ✓
       *[no] place { $seat } (la { $last } gagnait)
    }
challenge-practice = C’est un entraînement, pas un examen. Rien n’est envoyé : montre cette fiche à ton professeur, ou copie-la.
challenge-copy = Copier mes résultats
challenge-copied = Tes résultats sont copiés.
challenge-to-levels = Jouer aux niveaux
