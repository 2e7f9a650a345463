## The lesson. Pupils see a card’s name, .tell and .ask; the teacher’s notes have .do and .answer.
## $class is `yes` if the teacher has given a class list. $seat is the last of $n.

lesson-place = { $place } sur { $total }
lesson-back = Retour
lesson-next = Continuer
lesson-finish = Terminer
leave-lesson =
    .aria-label = Quitter la leçon
    .title = Quitter la leçon
lesson-fewer-seats = Dans ce cercle : vos élèves 1 à { $size }, sur { $pupils }.
lesson-more-seats =
    Votre classe de { $pupils ->
        [one] { $pupils } élève
       *[other] { $pupils } élèves
    } occupe les premières places, et { $spare ->
        [one] { $spare } place reste
       *[other] { $spare } places restent
    } sans nom.
lesson-diamonds = Losanges rouges : { $fixed }
lesson-act = Jouer la scène
    .do =
        Placez { $class ->
            [yes] la classe
           *[no] { $n } élèves
        } debout en cercle. On compte « un, deux », et celui qui dit « deux » s’assoit. Notez d’abord les prédictions en touchant les places, puis avancez coup par coup avec le bouton à côté de « Jouer ».
    .tell = On compte « un, deux » autour du cercle. Celui qui dit « deux » s’assoit.
    .ask = Qui restera debout en dernier ?
    .answer = Pour n = { $n }, la place { $seat } reste en dernier : c’est la place gagnante. En comptant par deux, le premier tour fait sortir toutes les places paires.
lesson-vote = Deviner où s’asseoir
    .do =
        { $class ->
            [yes] L’élève en fin de liste quitte le cercle pour recueillir les votes.
           *[no] Il y a maintenant { $n } élèves.
        } Touchez chaque place proposée et tapez le nombre de mains levées. Puis appuyez sur « Jouer ».
    .tell =
        { $oneIsOut ->
            [yes] Une personne s’écarte : il reste un cercle de { $n }.
           *[no] Le même jeu, dans un cercle de { $n }.
        }
    .ask = Quelle place choisiriez-vous ? Lesquelles peut-on écarter tout de suite ?
    .answer = Pour n = { $n }, la place { $seat } gagne. Les places paires perdent toujours : elles sortent au premier tour.
lesson-table = Le tableau des gagnants
    .do = Chaque groupe joue quelques cercles pour les questions 1 et 2 de la fiche. Révélez les résultats annoncés. Un désaccord ? Touchez ce nombre dans le tableau, et jouez.
    .tell = En groupe, jouez avec de petits cercles.
    .ask = Quelle place gagne dans vos cercles ?
    .answer = Première ligne : 1, 1, 3, 1, 3, 5, 7, 1. Seconde ligne : 3, 5, 7, 9, 11, 13, 15, 1.
lesson-pattern = Trouver la règle
    .do = Faites étudier le tableau en binômes, avec les questions 3 et 4. Puis faites voter pour { $n } personnes, et jouez.
    .tell = Lisez le tableau et votez : qui gagne à { $n } ?
    .ask = Où va la place gagnante ? Quand revient-elle à 1 ?
    .answer = Avec une personne de plus, elle avance de 2, et revient à 1 à chaque puissance de deux. Pour n = { $n }, la place { $seat } gagne.
lesson-step = Pourquoi 2 de plus ?
    .do = Avancez avec le bouton « Suivant », sous l’image. Arrêtez-vous pour poser la question dès que la première personne est sortie, puis allez jusqu’au bout. Les élèves rédigent la raison à la question 5.
    .tell = Regardez le cercle juste après la sortie de la première personne.
    .ask = Où avons-nous déjà vu le cercle qui reste ? Qui y dit « un » ?
    .answer = C’est le jeu avec une personne de moins, et on y commence à compter à la place 3 au lieu de la place 1. Sa place gagnante avance donc elle aussi de 2, en repassant par le début s’il le faut.
lesson-plot = Le voir sur le graphique
    .do = Le tableau est devenu une image, avec un point par taille de cercle. Sur un losange rouge, c’est le plus grand numéro qui gagne.
    .tell = Chaque point est une taille de cercle. Sur un losange rouge, c’est le plus grand numéro qui gagne.
    .ask = Quelle est la longueur de chaque montée ? Où sera le prochain losange rouge ?
    .answer = Chaque montée est deux fois plus longue que la précédente. Les losanges sont en 1, 3, 7, 15, 31 et 63, chaque fois juste avant une puissance de deux ; le suivant est donc en 127.
lesson-binary = Un raccourci
    .do = Faites avancer l’image, qui trouve la place pour { $n }. Ses deux dernières étapes le montrent en binaire, et peuvent être sautées. Puis faites essayer 100 en binômes.
    .tell = L’image trouve la place pour { $n } personnes. Guettez le moment où il en reste 2, 4, 8, 16…
    .ask = Sauriez-vous faire de même pour 100 personnes ?
    .answer = Quand le nombre de personnes est une puissance de deux, celui qui dit « un » gagne. Sur 100, il faut que 36 sortent pour qu’il en reste 64, et c’est alors la place 2 × 36 + 1 = 73 qui dit « un ».
lesson-threes = Compter par trois
    .do =
        { $class ->
            [yes] Toute la classe revient dans le cercle, et cette fois, celui qui dit « trois » sort.
           *[no] Cette fois, celui qui dit « trois » sort. Selon la légende, l’historien Josèphe était dans un cercle de 41, et il a choisi la bonne place.
        } Faites voter, et jouez.
    .tell = Cette fois, celui qui dit « trois » sort.
    .ask = Quelle place choisiriez-vous maintenant ? Et avec une personne de plus ?
    .answer = Pour n = { $n }, la place { $seat } gagne. Une personne de plus la fait avancer de 3, pour la même raison qu’avant.
lesson-open = Une question ouverte
    .do = Observez les losanges rouges quand on compte par trois. Puis passez <i>k</i> à 5, et observez de nouveau.
    .tell = Repérez les losanges rouges quand on compte par trois. Puis essayez <i>k</i> = 5.
    .ask = Dans l’un ou l’autre cas, pouvez-vous dire où sera le prochain losange ?
    .answer = Pour k = 3, ils sont en 1, 2, 13, 20, 46, 157, 236 puis 532. Une règle qui mène de chacun au suivant n’a été publiée qu’en 2024, par Bello-Cruz et Quintero-Contreras. Pour k = 5, ils sont en 1, 2, 46 puis 542, et nous ne connaissons aucune règle.
lesson-recap = Bilan et devoirs
    .do = Lisez ensemble les trois découvertes, puis faites chercher la question en binômes. Laissez le code à l’écran pour que les élèves le scannent. Il est aussi sur leur fiche.
    .tell = En comptant par deux :
    .ask = Savez-vous où vous asseoir parmi 50 ?
    .answer = La puissance de deux sous 50 est 32, et il y a 18 personnes de plus. Chacune fait avancer la place gagnante de 2 à partir de la place 1 : c’est la place 2 × 18 + 1 = 37.
finding-lap = Le premier tour fait sortir toutes les places paires.
finding-power = À 2, 4, 8, 16, 32… personnes, celui qui commence gagne.
finding-step = Ensuite, chaque personne de plus fait avancer la place gagnante de 2.
