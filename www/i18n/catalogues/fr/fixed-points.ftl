## Fixed points

table-one-title = Points fixes : les cercles où la place <i>n</i> gagne
table-one-lead = J<sub><i>k</i></sub>(<i>n</i>) est la place gagnante d’un cercle de <i>n</i>, et <i>n</i> est un point fixe si J<sub><i>k</i></sub>(<i>n</i>) = <i>n</i>. Un article de Bello-Cruz et Quintero-Contreras (2024) donne les premiers dans son tableau 1, que votre navigateur vient de recalculer. Choisissez un nombre pour le voir sur le graphique.
rows-label = Lignes
columns-label = Autres valeurs de <i>k</i>
series =
    .aria-label = Type de point
series-fixed = Points fixes
series-high = Points extrémaux hauts
series-low = Points extrémaux bas
index-label = Dès l’indice
list-earlier = Avant
list-later = Après
growth-title = Leur vitesse de croissance
growth =
    .aria-label = La taille de chaque point en fonction de son indice
terms-label = Termes
export-points = Export CSV
export-b-file = Export b-file OEIS
oeis-links = Dans l’OEIS, les points fixes de J<sub>2</sub> forment la suite { $two } et ceux de J<sub>3</sub> la suite { $three }.
table-one-point = Point
table-one-row = { ORDINAL($row) }
table-one-refused = Le tableau 1 ne peut pas avoir autant de lignes pour un k aussi grand.
list-title = Points de J<sub>{ $k }</sub>
list-lead = Quand <i>n</i> augmente, la place gagnante monte puis retombe. Chaque montée part d’un point extrémal bas et finit sur un point haut, qui peut être un point fixe.
list-index = Indice
list-no-extremal-points = Pour k = 1, il n’y a pas de points extrémaux.
growth-value = Le { ORDINAL($count) } point est { $n }.
growth-length =
    Le { ORDINAL($count) } point a { $digits ->
        [one] { $digits } chiffre
       *[other] { $digits } chiffres
    }.
growth-scale = L’échelle est logarithmique : une croissance régulière donne une droite.
growth-predicted-fixed = Prévu, (<i>k</i>/<i>q</i>)<sup><i>q</i></sup>
growth-predicted-extremal = Prévu, <i>k</i>/<i>q</i>
growth-measured = Mesuré
growth-why-fixed = Ce sont les facteurs d’un point au suivant, avec <i>q</i> = <i>k</i> − 1. La prévision suppose qu’une montée sur <i>q</i> finit sur un point fixe : c’est une heuristique, pas un théorème. Elle tend vers <i>e</i> quand <i>k</i> grandit. Le facteur mesuré est la moyenne du premier point au dernier.
growth-why-extremal = Ce sont les facteurs d’un point au suivant, avec <i>q</i> = <i>k</i> − 1. La croissance est régulière à partir du <i>k</i>-ième point ; le facteur mesuré est donc la moyenne de celui-ci au dernier.
picture-for-k = k = { $k }
picture-predicted-slope = pente prévue
growth-refused = Il faut moins de termes pour tracer la croissance.
b-file-too-long =
    L’OEIS admet au plus { $most } chiffres par ligne ; pour un b-file qu’elle accepte, demandez { $fitting ->
        [one] { $fitting } terme
       *[other] { $fitting } termes
    }.
recurrence-title = Au-delà de l’article : d’un point fixe au suivant, pour <i>k</i> = { $k }
recurrence-lead = L’article se termine en demandant un moyen de passer directement d’un point fixe au suivant. Ses auteurs en ont trouvé un pour <i>k</i> = 3 (<cite>Integers</cite> 24 (2024), A115), et une itération pour <i>k</i> = 4 (prépublication, arXiv:2607.01270). Ces étapes étendent leur idée à tout <i>k</i>.
recurrence-range = Les étapes sont calculées pour k de 2 à { $most }. Pour k = 1, tout n est un point fixe.
recurrence-back = Retour
recurrence-on = Point fixe suivant
recurrence =
    .aria-label = Les montées entre deux points fixes ; les étapes numérotées en donnent le calcul
recurrence-start = Partons du point fixe <i>a</i> = { $point }. Posons <i>q</i> = <i>k</i> − 1 = { $q } et <i>D</i> = <i>k</i><i>a</i> + 2 = { $first }.
recurrence-divide = Divisons <i>D</i> − 1 par <i>q</i>. La montée suivante finit au quotient, <i>n</i>, et il manque à sa place gagnante le reste, <i>g</i>, pour atteindre <i>n</i>.
recurrence-run = Tant que <i>g</i> n’est pas nul, arrondissons <i>D</i> au multiple de <i>q</i> supérieur et sortons tous les facteurs <i>q</i> : <i>D</i> + <i>r</i> = <i>q</i><sup><i>m</i></sup> · <i>u</i>. Il manque alors <i>g</i> à <i>m</i> montées de suite. Continuons avec <i>D</i> = <i>k</i><sup><i>m</i></sup> · <i>u</i> − <i>r</i>.
recurrence-run-sum = <i>D</i> + <i>r</i> = <i>q</i><sup><i>m</i></sup> · <i>u</i>
recurrence-run-short = <i>g</i>
recurrence-run-ends = Sommets en <i>n</i>
recurrence-left-out = … lignes omises : { $count } …
recurrence-no-end = Un tiret marque un <i>D</i> de même quotient que le précédent. Il ne termine aucune montée, et n’apparaît que tant que <i>n</i> est inférieur à <i>k</i>.
recurrence-next = Pour <i>D</i> = { $last }, <i>g</i> est nul. Le point fixe suivant est ({ $last } − 1) / { $q } = <fixed>{ $next }</fixed>.
recurrence-three-title = Pour <i>k</i> = 3, la formule des auteurs
recurrence-three =
    Ici, il ne peut manquer que 1 à une montée, et les étapes se réunissent en une formule. Si 2 divise 3<i>a</i> + 2 exactement <i>m</i> fois, le point fixe suivant est (3<sup><i>m</i></sup> · (3<i>a</i> + 2) − 2<sup><i>m</i></sup>) / 2<sup><i>m</i> + 1</sup> :
    (3<sup>{ $m }</sup> · { $sum } − 2<sup>{ $m }</sup>) / 2<sup>{ $above }</sup> = { $next }.
recurrence-base-title = En base 3/2, les chiffres ne font que s’ajouter
recurrence-base = Écrivons <i>N</i> en partant de la droite : on prend le chiffre <i>d</i> = 2<i>N</i> mod 3, et on continue avec (2<i>N</i> − <i>d</i>)/3. Chaque point fixe reprend alors les chiffres du précédent, et y ajoute ceux qui sont marqués (<cite>Integers</cite> 26 (2026), A54).
recurrence-digits = En base 3/2
recurrence-open-title = Ce qui reste ouvert
recurrence-open = Une récurrence sous forme close pour <i>k</i> ≥ 4. Les étapes ci-dessus, comme celles des auteurs pour <i>k</i> = 4, ne sont qu’une itération, et pour <i>k</i> ≥ 5 nous n’avons rien trouvé de publié. Même pour <i>k</i> = 3, la récurrence avance point par point : ce n’est pas une formule pour le <i>i</i>-ième point, comme l’est 2<sup><i>i</i></sup> − 1 pour <i>k</i> = 2.
