## Other games

game-tools = Jeu
change-game = Changer
    .aria-label = Changer de jeu
game-name-standard = Une personne sur k sort
game-name-rhyme = Comptine
game-name-cards = Tour de cartes
game-name-lives = Plusieurs vies
game-name-list = Liste de comptes
game-name-grow = Compte croissant
game-name-primes = Nombres premiers
game-name-held = À chacun son nombre
game-name-opposite = Celui d’en face
game-about-standard = Le jeu standard : on compte jusqu’à <i>k</i>, et celui qui dit ce nombre sort.
game-about-rhyme = Chaque personne dit un mot, et celle qui dit le dernier sort.
game-about-cards = On pose une carte et on met la suivante sous le paquet, pour qu’elles sortent dans l’ordre 1, 2, 3, …
game-about-lives = Celui qui dit <i>k</i> perd une vie, et ne sort qu’après les avoir toutes perdues.
game-about-list = Chaque coup prend le compte suivant d’une liste, et un compte négatif va dans l’autre sens.
game-about-grow = Le premier compte est <i>k</i>, et chaque coup y ajoute le même nombre.
game-about-primes = Les comptes sont les nombres premiers : 2, 3, 5, 7, 11, …
game-about-held = Le premier compte est <i>k</i> ; ensuite, c’est le nombre que tient la personne qui vient d’être désignée.
game-about-opposite = L’une après l’autre, chaque personne fait sortir celle qui est assise en face.
rhyme-label = Votre comptine (pic_et = un seul mot)
rhyme-example = Am, stram, gram, pic et pic et colégram
rhyme-beats = Les temps de la comptine
counts-label = Comptes, comme 3, −3 ou 2, 1
held-label = Nombres tenus, dès la première place
grow-label = Ajout par coup
lives-label = Vies
deal-first-label = Poser d’abord la carte du dessus
tagline-any-game = <i>n</i> personnes en cercle. Qui reste en dernier ?
k-label-first = 1er compte
game-contradiction = On ne peut pas combiner « { $first } » et « { $second } » dans un même jeu : effacez l’un des deux.
game-reaches-zero = Ce compte vaudrait 0 au coup { $turn }, et 0 ne désigne personne. Choisissez-en un qui augmente, ou qui enjambe 0.
game-no-first-out = Avec à la fois des nombres tenus et plusieurs vies, on ne peut pas choisir la première place à sortir. Donnez la place qui dit « un ».
papers-game-only = Cette vue porte sur le jeu standard, où le compte vaut toujours { $k } et où chacun a une seule vie, et non sur le vôtre.
lesson-papers-game = Cette activité porte sur le jeu standard, et ses réponses ne valent pas pour le vôtre. L’activité suivante revient au jeu standard.
use-papers-game = Jouer au jeu standard
question-papers-game = Cette question ne vaut que pour le jeu standard, où le compte est toujours k et où chacun a une seule vie.
game-rule-from-zero = Les places sont numérotées à partir de 0.
game-rule-opening =
    La place { $seat } { $leavesFirst ->
        [yes] sort en premier
       *[no] commence
    }, et on va dans le sens { $reverse ->
        [yes] antihoraire
       *[no] horaire
    }.
game-rule-list =
    { $length ->
        [1] Le compte vaut toujours { $counts }.
       *[other] Les comptes sont { $counts }, en boucle.
    }
game-rule-grow = Les comptes sont { $counts }, et ainsi de suite.
game-rule-primes = Les comptes sont les nombres premiers : 2, 3, 5, 7, et ainsi de suite.
game-rule-held =
    Les places tiennent { $held }{ $isRepeated ->
        [yes] , en boucle autour du cercle
       *[no] { "" }
    }. Le premier compte est { $first }, et chacun des suivants est le nombre tenu par la place qui vient d’être désignée.
game-rule-rhyme =
    Chacun dit un mot de « { $opening }{ $isCut ->
        [yes] …
       *[no] { "" }
    } », ce qui revient à compter jusqu’à { $count }.
game-rule-negative = Un compte négatif va dans l’autre sens.
game-rule-fate =
    { $isRhyme ->
        [yes] Celui qui dit le dernier mot
       *[no] La place désignée
    } { $lives ->
        [1] sort.
       *[other] perd une de ses { $lives } vies, et sort en perdant la dernière.
    }
game-rule-opposite =
    { $leavesFirst ->
        [yes] La place { $seat } sort en premier. Dans
       *[no] À partir de la place { $seat }, dans
    } le sens { $reverse ->
        [yes] antihoraire
       *[no] horaire
    }, chaque personne fait sortir celle d’en face, ou la première des deux s’il y en a deux.
game-rule-dealing =
    { $under ->
        [0] On pose les cartes en partant du dessus.
       *[other]
            { $dealsFirst ->
                [yes] On pose la carte du dessus, on en passe { $under } sous le paquet, une à la fois, et on recommence.
               *[no]
                    On passe { $under ->
                        [one] { $under } carte
                        [many] { $under } de cartes
                       *[other] { $under } cartes
                    } du dessus sous le paquet, une à la fois, on pose la suivante, et on recommence.
            }
    }
game-rule-cards = Chaque place est une position dans le paquet, à partir du dessus, et sa carte est posée quand elle sort.
game-rule-remain = Le jeu s’arrête quand il en reste { $remain }.
moment-lost-life = La place { $seat } a perdu une vie, et il lui en reste { $lives }.
moment-next-count =
    La place { $seat } commence à compter jusqu’à { $count }, dans le sens { $clockwise ->
        [yes] horaire
       *[no] antihoraire
    }.
pattern-of-turns = La règle « une personne de plus fait avancer la place gagnante de k » est propre au jeu standard. Ici, on peut tout de même raisonner à rebours : on part de la dernière personne, seule, et on remet les autres, de la dernière sortie à la première, chacune là où le compte de ce coup s’est arrêté.
pattern-of-seats = La règle « une personne de plus fait avancer la place gagnante de k » est propre au jeu standard. Ici, chaque coup dépend de qui est assis où ; ce site trouve donc chaque place gagnante en jouant la partie.
pattern-of-opposite = La règle « une personne de plus fait avancer la place gagnante de k » est propre au jeu standard. Ici, sans règles maison, la place n gagne quand n est une puissance de 3. Ensuite, la place gagnante vaut 1, 2, 3, … jusqu’à ce que n ait doublé, puis monte de deux en deux.
plot-key-of-game = <i>L</i>(<i>n</i>) est la place gagnante de votre jeu. Sur un point rouge, c’est la place <i>n</i> elle-même.
plot-game-stops = Chaque point de ce jeu demande une partie entière ; le graphique s’arrête donc à n = { $most }.
plot-game-house-rules = Le graphique ne tient pas compte de vos règles maison.
plot-game-no-compare = On ne peut comparer des valeurs de k que pour le jeu standard.
export-game-values-too-far = Les valeurs de ce jeu vont jusqu’à n = { $most }. Diminuez « À ».
picture-game-diagonal = L = n
picture-count-to = jusqu’à { $count }
picture-places-on =
    à { $count ->
        [one] { $count } place
       *[other] { $count } places
    }
picture-word = « { $word } »
picture-seat =
    { GIVEN($name) ->
        [yes] { $name }
       *[no] Place { $seat }
    }
picture-points-across = montre en face
picture-is-opposite = est en face
picture-loses-life =
    { GIVEN($name) ->
        [yes] { $name } perd une vie
       *[no] la place { $seat } perd une vie
    }
picture-lost-life =
    { GIVEN($name) ->
        [yes] { $name } a perdu une vie
       *[no] place { $seat } : vie perdue
    }
picture-cards =
    { $count ->
        [one] { $count } carte
       *[other] { $count } cartes
    }
picture-in-a-stack = en un paquet
picture-dealt = carte { $card } posée
stack-title = Paquet, de haut en bas
stack-too-tall = Le paquet s’affiche jusqu’à { $most } cartes. Au-delà, il se trouve dans le CSV de l’ordre.
sheet-next-turn = Chaque nouveau compte part de la personne suivante, dans le sens où l’on compte.
sheet-rhyme = La comptine est « { $rhyme } ».
sheet-fixed = Pour quels n de ton tableau la place n elle-même reste-t-elle en dernier ?
sheet-open-pattern = Peux-tu trouver la place gagnante sans jouer toute la partie ? Explique ce que tu as essayé.
sheet-stack = Range les cartes de 1 à n, de haut en bas, pour qu’elles soient posées dans l’ordre. Fais-le pour n = { $sizes }.
sheet-stack-answer = n = { $n } : { $cards }
