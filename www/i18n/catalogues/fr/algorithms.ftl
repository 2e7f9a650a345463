## Algorithms

race-title = Quatre chemins vers la même place
race-lead = Un article de Bello-Cruz et Quintero-Contreras (2024) oppose trois algorithmes connus à un nouveau, Extrémal. Chacun va d’un petit cercle jusqu’au vôtre, et les <count>arcs</count> montrent les cercles par lesquels il passe.
hop-back =
    .aria-label = Étape précédente
    .title = Étape précédente
hop-next =
    .aria-label = Étape suivante
    .title = Étape suivante
hop-slider =
    .aria-label = Étape, curseur
hop-label = Étape
hop =
    .placeholder = fin
experiment-title = L’expérience de l’article, dans votre navigateur
experiment-lead = L’article chronomètre ses quatre algorithmes sur de nombreux grands cercles. Chronométrez-les sur cet appareil : un échantillon prend quelques secondes, et la grille entière des problèmes de l’article, plusieurs minutes.
experiment-method-title = Comment on chronomètre
experiment-method = Chaque méthode résout <i>n</i> = 50 000, 50 100, …, 100 000 pour <i>k</i> = 50, 60, …, 1000. L’échantillon reprend 420 de ces problèmes. Chaque temps est la moyenne d’une série d’appels, la meilleure d’au moins deux séries, si bien qu’une horloge peu précise ne gêne pas.
experiment-count = La grille a 501 valeurs de <i>n</i> et 96 de <i>k</i>, soit 48 096 problèmes. L’article décrit cette grille mais en compte 452 500 ; nous suivons la grille.
experiment-as-published = Les quatre méthodes de l’article se classent comme dans son tableau 2.
experiment-not-as-published = Votre classement diffère de celui de l’article, qui est : { $methods }. L’article a chronométré les programmes Julia de ses auteurs sur un iMac ; cette page chronomètre ses propres versions, en WebAssembly sur votre appareil. Un classement dépend du programme et de la machine, et pas seulement de la méthode.
ours-label = Ajouter la méthode de ce site
export-times-csv = Export CSV de tous les temps
times-exported = Microsecondes par appel, sur { $problems } problèmes
run-sample = Échantillon rapide
run-full = Grille entière
profile-all =
    .aria-label = Profils de performance de toutes les méthodes
profile-all-caption = Toutes les méthodes, comme dans la figure 2a de l’article. Plus la courbe est haute et à gauche, plus la méthode est rapide.
profile-pair =
    .aria-label = Profils de performance des méthodes Extrémal et Uchiyama
profile-pair-caption = Extrémal contre Uchiyama, comme dans sa figure 2b.
race-n-too-large = Le déroulement par étapes va jusqu’à n = 10^18.
race-k-too-large = Les images vont jusqu’à k = { $most }.
race-k-is-one = Pour k = 1, la place gagnante est n ; aucun algorithme n’a donc d’étape à faire.
race-standard-rules = Les algorithmes suivent les règles classiques, pas vos règles maison.
race-idea-euler = Ajoute une personne à la fois.
race-idea-knuth = Fait croître un seul nombre.
race-idea-uchiyama = Saute de sommet en sommet.
race-idea-extremal = Déduit chaque sommet du précédent.
race-working = Voir le calcul
race-letters-euler = <i>N</i> est votre cercle, <i>n</i> celui qui est déjà atteint, et <i>J</i> sa place gagnante.
race-letters-knuth = <i>N</i> est votre cercle, et <i>q</i> = <i>k</i> − 1.
race-letters-uchiyama = <i>N</i> est votre cercle, et <i>q</i> = <i>k</i> − 1. Chaque <i>n</i> est un point haut, le sommet d’une montée, et <i>c</i> est la place gagnante du cercle suivant, <i>J</i>(<i>n</i> + 1).
race-letters-extremal = <i>N</i> est votre cercle, et <i>q</i> = <i>k</i> − 1. Il saute entre les points hauts, les sommets des montées. Chaque ligne donne le cercle <i>n</i>, sa place gagnante <i>J</i>, et les <i>r</i> et <i>c</i> qui ont servi à l’atteindre.
race-first-high-back = Les pas d’Euler s’arrêtent à 2k − 2 = { $n }. Sa place, { $seat }, est inférieure à k : c’est donc un point bas, et le premier point haut est juste avant, en { $high }.
race-first-high-here = Les pas d’Euler s’arrêtent à 2k − 2 = { $n }. Sa place, { $seat }, n’est pas inférieure à k : c’est donc le premier point haut.
listing-euler-start = Partir de <i>n</i> = 1 et <i>J</i> = 1.
listing-euler-loop =
    Jusqu’à <i>n</i> = <i>N</i> :
    <i>n</i> ← <i>n</i> + 1
    <i>J</i> ← <i>J</i> + <i>k</i>, ramené dans 1…<i>n</i>
listing-euler-end = La place est <i>J</i>.
listing-knuth-start = Partir de <i>D</i> = 1.
listing-knuth-loop =
    Tant que <i>D</i> ≤ <i>q</i> · <i>N</i> :
    <i>D</i> ← ⌈<i>k</i> · <i>D</i> / <i>q</i>⌉
listing-knuth-end = La place est <i>k</i> · <i>N</i> + 1 − <i>D</i>.
listing-uchiyama-start = Partir de <i>n</i> = 1 et <i>c</i> = <i>J</i>(2).
listing-uchiyama-loop =
    Jusqu’à <i>n</i> ≥ <i>N</i> :
    <i>t</i> ← <i>k</i>(<i>n</i> + 1) − <i>c</i>
    <i>n</i> ← ⌊<i>t</i> / <i>q</i>⌋
    <i>c</i> ← <i>q</i>(<i>n</i> + 1) − <i>t</i>, ramené dans 1…<i>n</i> + 1
listing-uchiyama-end =
    D’après l’avant-dernière ligne :
    la place est <i>c</i> + <i>k</i>(<i>N</i> − <i>n</i> − 1).
listing-extremal-warm-up = Faire les pas d’Euler jusqu’à <i>n</i> = 2<i>k</i> − 2, ou seulement jusqu’à <i>N</i> si <i>N</i> < 2<i>k</i> − 3.
listing-extremal-first-high =
    Si <i>J</i> < <i>k</i>, reculer à un point haut :
    <i>n</i> ← <i>n</i> − 1, <i>J</i> ← <i>J</i> + <i>k</i> − 2.
listing-extremal-loop =
    Jusqu’à <i>n</i> ≥ <i>N</i>, avec <i>g</i> = <i>n</i> − <i>J</i> :
    <i>r</i> ← <i>n</i> mod <i>q</i>
    <i>c</i> ← 1 si <i>r</i> < <i>k</i> − 2 − <i>g</i>, sinon 0
    <i>J</i> ← <i>q</i> − <i>g</i> + <i>k</i>⌊(<i>n</i> + <i>g</i> − <i>k</i> + 2) / <i>q</i>⌋
    <i>n</i> ← (<i>k</i>(<i>n</i> + 1) − <i>r</i> − 1) / <i>q</i> − <i>c</i>
listing-extremal-end = Redescendre : la place est <i>J</i> − <i>k</i>(<i>n</i> − <i>N</i>).
race-sum-euler = { $last }
race-sum-knuth = { $k } · { $n } + 1 − { $d } = { $last }
race-sum-uchiyama = { $c } + { $k } · ({ $n } − { $high } − 1) = { $last }
race-sum-extremal = { $seat } − { $k } · ({ $high } − { $n }) = { $last }
race-sum = La place est donc { $sum }.
race-picture = { $name } : ses sauts sur le graphique ; son calcul les énumère
race-step = Étape
race-progress = Étape { $step } sur { $steps }.
race-end =
    Place <last>{ $seat }</last>, en <b>{ $steps ->
        [one] { $steps } étape
        [many] { $steps } d’étapes
       *[other] { $steps } étapes
    }</b>.
hull-title = Au-delà de l’article : plusieurs étapes d’un seul bond
hull =
    .aria-label = Une courbe surmontée d’une grille de points, et un chemin qui longe le bord de ces points
hull-idea = L’algorithme de Knuth visite, dans chaque colonne, le plus bas point de la grille au-dessus d’une courbe. Un fil tendu sous ces points dessine leur <count>enveloppe convexe</count>. Une seule formule additionne toutes les étapes d’un segment, si bien qu’il suffit de visiter les points que le fil touche.
hull-progress = Bonds sur l’enveloppe : { $moves }. Étapes de Knuth couvertes : { $steps }.
hull-counts = Étapes pour trouver la place gagnante
hull-name = Enveloppe
hull-yours = Vos <i>n</i> et <i>k</i>
hull-large = <i>n</i> = <i>k</i> = 10⁶
hull-credit = Il faut environ 6∛(<i>n</i><i>k</i>) bonds tant que <i>n</i> est inférieur à <i>k</i>², et on ne gagne rien pour <i>k</i> petit. La méthode est la nôtre ; nous n’en avons trouvé aucune publication antérieure.
picture-knuth-steps = étape, pour k = { $k }
picture-height = D / (k − 1)
picture-knuth-visits = étapes de Knuth
picture-hull-visits = bonds sur l’enveloppe
experiment-ranking = De la plus rapide à la plus lente, en temps moyen : { $methods }.
experiment-check =
    { $differing ->
        [0]
            Les { $ours ->
                [yes] cinq
               *[no] quatre
            } méthodes ont donné la même réponse à chacun des { $problems } problèmes.
       *[other] Les réponses diffèrent sur { $differing } des problèmes, pour la première fois en n = { $n }, k = { $k }.
    }
times-method = Méthode
times-min = min
times-mean = moy.
times-max = max
times-deviation = éc. type
times-measured = Votre navigateur, en microsecondes
times-published = Tableau 2 de l’article (Julia sur un iMac), en microsecondes
