## Guess first

leave-predict = Voir les réponses
guess-first = Deviner d’abord
guess-label = Place
hands-label = Mains
vote = +1
    .title = Un vote de plus pour cette place
take-vote-back = Retirer
clear-votes = Revoter
results =
    .aria-label = Place gagnante pour chaque n
reveal-next = Révéler la suivante
hide-results = Tout cacher
upto-label = Jusqu’à <i>n</i> =
explain-label = Expliquer la règle
guess-none = Touchez des places pour voter, puis jouez.
guess-missed = Le vote est clos depuis le début de la partie.
guess-outside = Votre place doit être entre { $first } et { $last }.
hands-outside = Le nombre de mains doit être un entier de 0 à { $most }.
guess-other-size = Ceci est le cercle de { $size }.
guess-marked = Votre place, la { $seat }, est marquée. À vous de jouer.
guess-in = Votre place, la { $seat }, est encore en jeu.
guess-left = Votre place, la { $seat }, est sortie en { ORDINAL($place) } sur { $size }.
guess-stayed =
    { $count ->
        [one] Votre place, la { $seat }, reste en dernier. Bien vu !
       *[other] Votre place, la { $seat }, est restée jusqu’au bout. Bien vu !
    }
votes-marked =
    { $total ->
        [one] { $total } vote
       *[other] { $total } votes
    } pour l’instant. Ajoutez-en, ou jouez.
votes-in =
    { $count ->
        [0] Aucun des { $total } votes ne reste en jeu.
        [one] { $count } vote sur { $total } est encore en jeu.
       *[other] { $count } votes sur { $total } sont encore en jeu.
    }
votes-over =
    { $count ->
        [0] Aucun des { $total } votes n’était juste.
        [one] { $count } vote sur { $total } était juste.
       *[other] { $count } votes sur { $total } étaient justes.
    }
votes-for-seat =
    La place { $seat } a { $count ->
        [one] { $count } vote
       *[other] { $count } votes
    }.
votes-closed = La partie a commencé : le vote est clos. « { clear-votes } » permet de recommencer.
votes-too-many = Le cercle accepte au plus { $most } votes.
results-last = place
results-seat-people =
    Former un cercle de { $n ->
        [one] { $n } personne
       *[other] { $n } personnes
    }
results-reveal = Révéler n = { $n }
results-revealed = Pour n = { $n }, la place gagnante est la { $seat }.
pattern =
    { $k ->
        [1] Les personnes sortent dans l’ordre où elles sont assises ; la place gagnante est donc la place n.
        [2] Chaque personne de plus fait avancer la place gagnante de 2. Quand cela dépasserait la place n, on continue autour du cercle à partir de la place 1. On retrouve la place 1 chaque fois que n est une puissance de deux.
       *[other] Chaque personne de plus fait avancer la place gagnante de { $k }. Quand cela dépasserait la place n, on continue autour du cercle à partir de la place 1.
    }
pattern-reason =
    Une fois la première personne sortie d’un cercle de n + 1, il reste un cercle de n où l’on commence à compter { $k ->
        [one] { $k } place
        [many] { $k } de places
       *[other] { $k } places
    } plus loin. Sa place gagnante avance donc elle aussi de { $k }.
pattern-shortcut = Un raccourci : retranchez de n la plus grande puissance de deux possible, doublez le résultat et ajoutez 1. En binaire, cela fait passer le premier chiffre de n à la fin.
pattern-standard-rules = Ceci vaut pour les règles classiques ; vos règles maison font pivoter le cercle ou l’inversent.
