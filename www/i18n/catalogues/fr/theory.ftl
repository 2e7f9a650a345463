## Theory: the proofs. The first two are for a reader of twelve.

proofs =
    .aria-label = Preuves
proof =
    .aria-label = L’image de la preuve. Espace lance l’animation ou la met en pause ; les flèches la font avancer ou reculer.
    .aria-roledescription = image
proof-title-step = Une personne de plus
proof-title-climb = Pourquoi les points montent
proof-title-hop = Sauter les montées
proof-title-laps = Compter tour par tour
proof-title-binary = Diviser le cercle par deux
proof-title-halve = Cercles pairs et impairs
proof-back = Retour
proof-next = Suivant
proof-onward = Autre preuve
proof-standard-rules = L’image suit les règles classiques, pas vos règles maison.
caveat-too-many =
    Votre cercle est trop grand pour être dessiné ; on montre donc { $n ->
        [one] { $n } personne
        [many] { $n } de personnes
       *[other] { $n } personnes
    }. Votre propre calcul est plus bas.
caveat-too-few = Avec une seule personne, il n’y a pas de partie à regarder ; on en montre donc { $n }.
caveat-count-too-large = Votre compte est trop long pour être dessiné ; on compte donc jusqu’à { $k }.
caveat-count-of-one = Un compte de 1 ne donne qu’une seule montée sans fin ; on compte donc jusqu’à { $k }.
caveat-count-of-two = Cette preuve ne vaut que si l’on compte par deux ; sa réponse est donc celle de k = 2, et non celle donnée plus haut.
caveat-no-climbs-yet =
    Avec si peu de personnes pour votre k, la place gagnante repasse par le début presque à chaque pas. Les montées viennent plus tard ; on montre donc celle qui passe par { $n ->
        [one] { $n } personne
        [many] { $n } de personnes
       *[other] { $n } personnes
    }.
caveat-starts-smaller =
    Votre cercle est trop grand pour être dessiné place par place ; on part donc de { $n ->
        [one] { $n } personne
       *[other] { $n } personnes
    }, pour finir par votre cercle.
caveat-smaller =
    Votre cercle est trop grand pour être dessiné place par place ; on montre donc { $n ->
        [one] { $n } personne
       *[other] { $n } personnes
    }.
caveat-count-goes-round = Il y a moins de k personnes : chaque compte fait donc tout le tour du cercle.
beat-circle = Celui qui reste à la fin gagne. Ils sont { $n } : qui gagne ? Regardons seulement le premier coup.
beat-first-leaves = On compte jusqu’à { $k }, et la place <count>{ $leaver }</count> sort.
beat-ring-closes = Resserrons le cercle, et tournons-le pour mettre la place { $next } en haut.
beat-second-numbers =
    Donnons à chacun un <count>nouveau numéro</count>. C’est simplement une partie à { $smaller }, qui commence { $k ->
        [one] { $k } place
        [many] { $k } de places
       *[other] { $k } places
    } plus loin.
beat-known-seat =
    { $laps ->
        [0] Jouons cette partie plus petite : le numéro <count>{ $before }</count> gagne. Il est assis à la place <last>{ $seat }</last>, { $k } plus loin.
       *[other] Jouons cette partie plus petite : le numéro <count>{ $before }</count> gagne. Il est à la place <last>{ $seat }</last>, { $k } plus loin en faisant le tour.
    }
beat-moves-on = À { $smaller }, c’est la place { $before } ; à { $n }, c’est la <last>{ $seat }</last>. <b>Une personne de plus fait avancer la place gagnante de <count>{ $k }</count>.</b>
beat-one-person = Plus besoin de jouer, donc. Partons d’une seule personne : la place <last>1</last> gagne.
beat-joins = Ajoutons-en une. Depuis la place { $before }, <count>on avance de { $k }</count> autour du cercle : la <last>{ $seat }</last> gagne.
beat-plotted = À trois, la place <last>{ $seat }</last> gagne. Un point par cercle : les personnes vers la droite, la place gagnante vers le haut.
beat-grows =
    Continuons. Avec { $n ->
        [one] { $n } personne
       *[other] { $n } personnes
    }, la place <last>{ $seat }</last> gagne.
beat-grows-to-foot =
    Continuons. Les points montent, et retombent quand on repasse par le début. Avec { $n ->
        [one] { $n } personne
        [many] { $n } de personnes
       *[other] { $n } personnes
    }, on revient à la place <last>{ $seat }</last>.
beat-skips-ahead =
    Cela continue ainsi, quelle que soit la taille du cercle. Avec { $n ->
        [one] { $n } personne
        [many] { $n } de personnes
       *[other] { $n } personnes
    }, la place <last>{ $seat }</last> gagne.
beat-ends-on-climb =
    { $steps ->
        [one] <count>{ $steps }</count> personne de plus la fait avancer de { $k }.
        [many] <count>{ $steps }</count> de personnes de plus la font avancer de { $k } chacune.
       *[other] <count>{ $steps }</count> personnes de plus la font avancer de { $k } chacune.
    } Donc la place <last>{ $seat }</last> gagne : <sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>).</sum>
beat-ends-on-wrap =
    Une personne de plus, cela fait { $n }. On avance de { $k } depuis la place { $before }, et on retire { $n } à chaque passage par le début : <sum><last>{ $seat }</last> = { $before } + { $k } − { $laps ->
        [1] { $n }
       *[other] { $laps } × { $n }
    }.</sum>
proof-coincidence = (Si { $seat } apparaît deux fois, c’est un hasard.)
beat-foot =
    Imaginez une poursuite autour du cercle. Avec { $n ->
        [one] { $n } personne
        [many] { $n } de personnes
       *[other] { $n } personnes
    }, le <last>gagnant</last> est à la place <last>{ $seat }</last>. Il a un retard de <count>{ $gap }</count> sur la <b>nouvelle place</b>, la { $n }.
beat-gains = Une personne arrive. La nouvelle place avance de 1, mais le <last>poursuivant</last> avance de { $k }. L’<count>écart</count> diminue donc de { $gain } et passe à { $gap }.
beat-peak =
    { $gap ->
        [0]
            L’<count>écart</count> diminue de { $gain } à chaque fois, donc les points montent en ligne droite. À { $n ->
                [one] { $n } personne
                [many] { $n } de personnes
               *[other] { $n } personnes
            }, le <last>poursuivant</last> a tout juste rattrapé son retard.
       *[other]
            L’<count>écart</count> diminue de { $gain } à chaque fois, donc les points montent en ligne droite. À { $n ->
                [one] { $n } personne
                [many] { $n } de personnes
               *[other] { $n } personnes
            }, l’écart n’est plus que de { $gap }.
    }
beat-wraps = Avec une personne de plus, le <last>poursuivant</last> dépasse la nouvelle place et revient à la <last>place { $seat }</last>. Les points retombent, et une autre poursuite commence.
beat-extremal = Chaque montée commence à un <extremal>▼</extremal>, juste après un dépassement, et finit à un <extremal>▲</extremal>, juste avant le suivant. Ce sont les <extremal>points extrémaux</extremal> bas et hauts.
beat-fixed =
    { $gap ->
        [0]
            Parfois, une montée finit juste sur la nouvelle place : avec { $n ->
                [one] { $n } personne
                [many] { $n } de personnes
               *[other] { $n } personnes
            }, la place { $n } gagne. C’est un <fixed>point fixe ◆</fixed>.
       *[other] De temps en temps, une montée finit juste sur la nouvelle place. C’est un <fixed>point fixe ◆</fixed>, mais aucune de ces montées n’en a.
    }
beat-up-from-foot =
    { $steps ->
        [0] Le cercle de { $n } est juste au pied d’une montée :
        [one] Le cercle de { $n } est à <count>{ $steps }</count> pas du pied de la montée, qui commence au cercle de <count>{ $end }</count> :
        [many] Le cercle de { $n } est à <count>{ $steps }</count> de pas du pied de la montée, qui commence au cercle de <count>{ $end }</count> :
       *[other] Le cercle de { $n } est à <count>{ $steps }</count> pas du pied de la montée, qui commence au cercle de <count>{ $end }</count> :
    } <sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>).</sum>
beat-first-peak =
    { $earlier ->
        [0]
            Une montée est une ligne droite : seules ses extrémités comptent. Partons d’un <extremal>▲</extremal> : avec { $n ->
                [one] { $n } personne
                [many] { $n } de personnes
               *[other] { $n } personnes
            }, la <last>place { $seat }</last> gagne.
       *[other]
            Une montée est une ligne droite : seules ses extrémités comptent. Reprenons en chemin, à ce <extremal>▲</extremal> : avec { $n ->
                [one] { $n } personne
                [many] { $n } de personnes
               *[other] { $n } personnes
            }, la <last>place { $seat }</last> gagne.
    }
beat-hop =
    À { $foot ->
        [one] { $foot } personne
        [many] { $foot } de personnes
       *[other] { $foot } personnes
    }, on retombe à la place { $base }, soit un écart de { $gap }. Comme il diminue de { $gain } à chaque pas, cette montée dure { $steps } pas. On <count>saute</count> donc directement à { $n }.
beat-down-from-peak =
    { $steps ->
        [0] Ce saut tombe juste sur { $n } ; il n’y a donc rien à retirer :
       *[other] On a dépassé { $n } ; on redescend donc la montée, de { $k } à chaque pas :
    } <sum><last>{ $seat }</last> = { $base } − { $k } × ({ $end } − { $n }).</sum>
beat-also-from-foot = En montant depuis le <extremal>▼</extremal>, on trouve la même place : <sum><last>{ $seat }</last> = { $base } + { $k } × ({ $n } − <count>{ $end }</count>).</sum>
beat-ring = Voici une autre façon de jouer à { $n } : on ne revient jamais à « un », on continue simplement à compter.
beat-unrolled = Déroulons le cercle, pour que chaque tour ait sa propre ligne.
beat-first-lap = Au premier tour, les places disent les nombres de 1 à { $last }. Celui qui dit un <count>multiple de { $k }</count> sort.
beat-second-lap = Ceux qui restent continuent à compter au deuxième tour, de { $first } à { $last }.
beat-all-laps = Chaque <count>multiple de { $k }</count> fait sortir une personne. La dernière des { $n } dit donc <sum>{ $k } × { $n } = <last>{ $last }</last>.</sum>
beat-follows-back = Suivons à rebours la personne qui dit <last>{ $last }</last>. Entre deux de ses nombres, chaque personne encore en jeu parle une fois ; chaque nombre se déduit donc du suivant.
beat-first-row = Au premier tour, chacun dit son numéro : la <last>place { $seat }</last> gagne. Ce calcul à rebours est l’algorithme de Donald Knuth.
beat-power = Celui qui reste à la fin gagne. Partons d’un cercle qui se divise toujours par deux : { $power } personnes. Une sur deux sort.
beat-halves = Un tour en fait sortir exactement la moitié. Il en reste { $half }, et la place 1 dit de nouveau « un ».
beat-halves-to-one = Chaque tour divise le cercle par deux, et la place 1 recommence. À 2, 4, 8, 16…, <b>celui qui commence <last>gagne</last></b>.
beat-sheds =
    Prenons maintenant { $n ->
        [one] { $n } personne
        [many] { $n } de personnes
       *[other] { $n } personnes
    }. Cela fait { $power } + <count>{ $extra }</count> : jouons donc jusqu’à en faire sortir <count>{ $extra }</count>.
beat-power-remains = Il en reste { $power }, donc celui qui commence maintenant gagne : la place <sum>2 × { $extra } + 1 = <last>{ $seat }</last>.</sum>
beat-digits = Écrivons { $n } en binaire. Le <count>premier 1</count> vaut { $power }, et les autres chiffres font { $extra }.
beat-rolls = Faisons passer le <count>premier 1</count> à la fin. Cela double { $extra } et ajoute 1, ce qui donne la place gagnante : <last>{ $seat }</last>.

beat-even-circle = Prenons un cercle pair : { $n } personnes. Une sur deux sort.
beat-evens-leave = Un tour fait sortir toutes les places paires. Il en reste { $half }, et la place 1 dit de nouveau « un ».
beat-even-numbers = Donnons à chacun un <count>nouveau numéro</count>. C’est une partie à { $half }, et chaque place vaut <b>le double de son numéro, moins 1</b>.
beat-even-winner = Jouons cette partie plus petite : le numéro <count>{ $number }</count> gagne. À { $n }, c’est donc la place <sum>2 × <count>{ $number }</count> − 1 = <last>{ $seat }</last>.</sum>
beat-odd-lap = Voici un cercle impair : { $n } personnes. Les places paires sortent, puis la place 1 aussi. Il en reste encore { $half }.
beat-odd-numbers = C’est la même partie à { $half }, mais elle commence à la place 3. Chaque place vaut <b>le double de son <count>numéro</count>, plus 1</b>.
beat-odd-winner = Le numéro <count>{ $number }</count> gagne encore. À { $n }, c’est donc la place <sum>2 × <count>{ $number }</count> + 1 = <last>{ $seat }</last>.</sum>
beat-ladder =
    Divisons { $n } par deux jusqu’à 1. En remontant, on double : moins 1 si pair, plus 1 si impair. <sum>2 × <count>{ $number }</count> { $odd ->
        [yes] +
       *[no] −
    } 1 = <last>{ $seat }</last>.</sum>

exercise-one-more = À vous : quelle place gagne dans un cercle de { $n } ?
exercise-next-climb = À vous : la montée suivante part de la place { $base }, au cercle de { $foot }. Quelle place gagne à { $n } ?
exercise-next-hop = À vous : la montée suivante part du cercle de { $foot }, avec un écart de { $gap }. Où tombe son saut ?
exercise-how-many-left = À vous : quelqu’un vient de dire { $number }. Combien de personnes sont déjà sorties ?
exercise-past-power = À vous : quelle place gagne dans un cercle de { $n } ?
exercise-doubled = À vous : quelle place gagne avec le double, soit { $n } ?
exercise-hint-one-more = Pas encore. Depuis la place { $before }, avancez de { $k } autour d’un cercle de { $n }.
exercise-hint-next-climb = Pas encore. À la place { $base }, ajoutez { $k } par personne après { $foot }, jusqu’à { $n }.
exercise-hint-next-hop = Pas encore. Combien de fois { $gain } tient-il en entier dans { $gap } ? Ajoutez cela à { $foot }.
exercise-hint-how-many-left = Pas encore. Une personne sort à chaque multiple de { $k }. Combien y en a-t-il jusqu’à { $number } ?
exercise-hint-past-power = Pas encore. Jouez à { $n } jusqu’à ce qu’il en reste { $power }. Qui commence alors ?
exercise-hint-doubled = Pas encore. Un tour ramène { $n } à { $half }, où le numéro { $seat } gagne. Quelle est sa place ?
exercise-right = Oui, { $answer }. Vous l’avez trouvé sans jouer.
exercise-check = Vérifier
exercise-answer = Votre réponse
reason-title = En bref
reason =
    { $kind ->
        [climb] Chaque personne de plus fait avancer la place gagnante de { $k }. Dans le cercle de { $foot }, elle vient de repasser par le début pour arriver à la place { $base }, et de là jusqu’au cercle de { $n }, elle ne fait que monter.
        [wrap] Avec une personne de moins, la place { $before } gagnerait. La personne de plus fait avancer de { $k }, ce qui dépasse la fin du cercle et fait repasser par le début.
        [alone] Une personne seule gagne tout de suite.
       *[plain] Les personnes sortent dans l’ordre où elles sont assises ; c’est donc le plus grand numéro qui gagne.
    }
reason-sum =
    { $kind ->
        [climb] <last>{ $seat }</last> = { $base } + { $k } × ({ $n } − { $foot })
        [wrap]
            { $laps ->
                [1] <last>{ $seat }</last> = { $before } + { $k } − { $n }
               *[other] <last>{ $seat }</last> = { $before } + { $k } − { $laps } × { $n }
            }
       *[plain] { "" }
    }
reason-of-game = Les preuves et leurs calculs ne valent que pour le jeu de l’article. Dans le vôtre, on trouve la place gagnante en jouant : le tableau sous « { proof-title-laps } » donne tous les comptes.
reason-rules = Les places sont ici numérotées à partir de celle qui dit « un », dans le sens où l’on compte. Avec vos règles maison, cette place gagnante porte le numéro { $relabelled }.
laps-title = Tous les tours
laps-caption =
    Le cercle a { $n ->
        [one] { $n } place
       *[other] { $n } places
    }.
laps-to-the-end = Ici, on compte jusqu’à ce que tout le monde soit sorti.
laps-of-game =
    Un nouveau tour commence dès que quelqu’un devrait parler une deuxième fois.{ $isAcross ->
        [yes] { " " }À chaque coup, on compte depuis la personne qui choisit jusqu’à celle d’en face.
       *[no] { "" }
    }
laps-heading-lap = Tour
laps-heading-said = Nombres
laps-heading-speak = Qui parle et reste
laps-heading-spared = Qui perd une vie
laps-heading-leave = Qui sort
laps-heading-stay = Qui reste
laps-numbers =
    { $count ->
        [one] { $first }
       *[other] { $first } à { $last }
    }
laps-too-many = Le tableau va jusqu’à n = { $most }.
laps-shortened = Voici les { $shown } premiers tours sur { $count }. Le CSV les contient tous.

## Theory: the paper's results

notes-formulas = Les formules derrière cette preuve
notes-other-n = Les exemples vont jusqu’à n = { $most } ; ils utilisent donc n = 41.
notes-other-k = Les exemples demandent un k entre 2 et { $most } ; ils utilisent donc k = 3.
notes-standard-rules = Ils suivent les règles classiques, pas vos règles maison.
notes-step-title = Le pas d’Euler
notes-step = Notons <i>J<sub>k</sub></i>(<i>n</i>) la place gagnante, celle qui reste en dernier. Partons d’un cercle de <i>n</i> + 1 et laissons sortir une personne. Il reste un cercle de <i>n</i> où l’on commence à compter <i>k</i> places plus loin. Sa place gagnante avance donc de <i>k</i>, en repassant par le début s’il le faut (théorème 2).
notes-step-worked = Avec vos nombres, <i>J</i><sub>{ $k }</sub>({ $n }) vaut { $j }. En avançant de { $k }, on obtient { $jPlusK }, soit la place { $jNext } dans un cercle de { $nNext }.
notes-climb-title = Monter, puis retomber
notes-climb = Chaque nouvelle personne ajoute une place, mais fait avancer la place gagnante de <i>k</i>. Le graphique monte donc avec une pente <i>k</i>, et son écart à la droite <i>J</i> = <i>n</i> diminue de <i>k</i> − 1 à chaque pas. Il ne peut pas la franchir. Juste avant le pas qui la franchirait, il est en un <b>point extrémal haut</b> ▲. Un pas plus tard, il est retombé à une place inférieure à <i>k</i>, un <b>point extrémal bas</b> ▼.
notes-climb-worked = De la place { $lowJ } en <i>n</i> = { $low }, le graphique monte à la place { $nextHighJ } en <i>n</i> = { $nextHigh }. L’arc est un saut, de point haut en point haut.
notes-high-title = D’un point haut au suivant
notes-high = Inutile de parcourir une montée en ligne droite. Prenons un point haut <i>n</i> ≥ 2<i>k</i> − 3, de place gagnante <i>J</i>. Un reste <i>r</i> et une correction <i>c</i> disent où finit la montée (corollaire 10). Ici, <i>c</i> vaut 1 si <i>r</i> < <i>k</i> − 2 − (<i>n</i> − <i>J</i>), et 0 sinon.
notes-high-worked = En <i>n</i> = { $high }, la place gagnante est { $highJ }. Donc <i>r</i> = { $highR }, la borne vaut { $highBound }, et <i>c</i> = { $highC }.
notes-high-algorithm = Sauter ainsi jusqu’à dépasser votre <i>n</i>, c’est l’algorithme Extrémal de l’article.
notes-low-title = D’un point bas au suivant
notes-low = On saute de la même façon entre les points bas (corollaire 11), avec le même <i>r</i>. Cette fois, <i>c</i> vaut 1 si <i>r</i> < <i>J</i>, et 0 sinon.
notes-low-worked = En <i>n</i> = { $low }, la place gagnante est { $lowJ }, donc <i>r</i> = { $lowR } et <i>c</i> = { $lowC }.
notes-fixed-title = Ce qui suit un point fixe
notes-fixed = De temps en temps, une montée finit exactement sur la droite : <i>J<sub>k</sub></i>(<i>n</i>) = <i>n</i>, c’est un <b>point fixe</b> ◆. En avançant de <i>k</i> depuis la place <i>n</i>, on passe alors l’unique nouvelle place et on arrive à la place <i>k</i> − 1, pourvu que <i>n</i> ≥ <i>k</i> − 1 (proposition 4). Dans un cercle plus petit, on repasse plusieurs fois par le début.
notes-fixed-worked = Le dernier point fixe jusqu’à votre <i>n</i> est { $fixed }. En <i>n</i> = { $afterFixed }, la place gagnante est { $afterFixedJ }.
notes-binary-title = Pour <i>k</i> = 2, faire tourner les chiffres binaires
notes-binary = Si <i>n</i> est une puissance de deux, chaque tour fait sortir les positions paires et repart de la place 1, donc la place 1 gagne. Sinon, laissons d’abord sortir <i>L</i> personnes, jusqu’à ce qu’il reste une puissance de deux. La prochaine à parler, à la place 2<i>L</i> + 1, gagne.
notes-binary-digits = En binaire, cela revient à prendre le premier 1 et à le mettre à la fin.
notes-halve-title = Pour <i>k</i> = 2, une récurrence qui divise <i>n</i> par deux
notes-halve = Un tour fait sortir les places paires et, dans un cercle impair, la place 1 les suit. Ceux qui restent forment un cercle deux fois plus petit, avec de nouveaux numéros. Donc, à partir de <i>J</i><sub>2</sub>(1) = 1 :
notes-halve-book = Chaque division par deux consomme un chiffre binaire de <i>n</i>. Le chapitre 1 de <cite>Concrete Mathematics</cite>, de Graham, Knuth et Patashnik, résout ainsi le problème.
notes-knuth-title = L’algorithme de Knuth
notes-knuth = La méthode de Knuth suit à rebours le dernier nombre, <i>kn</i>, de tour en tour. Écrivons chaque nombre sous la forme <i>kn</i> + 1 − <i>D</i>, de sorte que <i>D</i> = 1 pour le dernier. Remonter d’un tour se fait alors en une étape, <i>f</i>(<i>D</i>) = <i>D</i> + ⌈<i>D</i>/<i>q</i>⌉, avec <i>q</i> = <i>k</i> − 1. Dès que <i>D</i> dépasse <i>qn</i>, le nombre est dans le premier tour, où les nombres sont les places. La place gagnante est donc <i>kn</i> + 1 − <i>D</i>.
notes-knuth-worked = Avec vos nombres, <i>D</i> finit à { $finalD }, et la place est { $jumpD } + 1 − { $finalD } = { $j }.
notes-jump-title = Par bonds : comment ce site atteint un million de chiffres
notes-jump = Une étape multiplie tout multiple de <i>q</i> par exactement <i>k</i>/<i>q</i>, et n’arrondit que le reste. Pour <i>t</i> étapes, l’essentiel de <i>D</i> ne demande donc qu’une multiplication :
notes-jump-worked = Comme exemple de bond, prenons <i>D</i> = { $jumpD } et <i>t</i> = { $jumpT }. Alors <i>a</i> = { $jumpA } et <i>b</i> = { $jumpB }, et seul <i>b</i> doit avancer étape par étape. Il atteint { $jumpMoved }.
notes-jump-halves = Le parcours de <i>b</i> pose de nouveau le même problème : on le coupe donc en deux, puis chaque moitié en deux. Des millions d’étapes deviennent quelques longues multiplications à chaque niveau.
notes-open-title = Ce que l’on sait, et ce qui reste ouvert
notes-open = Pour <i>k</i> = 2, les points fixes sont les 2<sup><i>i</i></sup> − 1. Pour les <i>k</i> plus grands, l’article demande une récurrence qui passe directement d’un point fixe au suivant. Ses auteurs en ont trouvé une pour <i>k</i> = 3 en 2024 (<cite>Integers</cite> 24, A115). Pour <i>k</i> = 4, une prépublication donne une itération mais pas de forme close, et nous ne connaissons rien pour <i>k</i> ≥ 5. Ce site énumère les points fixes en les cherchant, pour tout <i>k</i>.
notes-open-theorem = Le théorème 13 de l’article affirme qu’il y a une infinité de points fixes. Tous les calculs faits ici vont dans ce sens, mais nous n’avons pas pu compléter une étape de sa preuve ; aucune recherche de ce site ne s’appuie donc sur lui.
notes-source-title = Le nom, et la source
notes-name = L’historien Flavius Josèphe raconte qu’au siège de Yodfat (Jotapata), en l’an 67, lui et quarante autres, pris au piège, tirèrent au sort l’ordre dans lequel ils mourraient, et qu’il fut l’un des deux derniers. L’idée de compter par trois autour d’un cercle vient d’un récit plus tardif.
notes-source = Les résultats sont tirés de Yunier Bello-Cruz et Roy Quintero-Contreras, <cite>Analytical Study and Efficient Evaluation of the Josephus Function</cite>. La rédaction et la méthode par bonds ne sont pas d’eux.
