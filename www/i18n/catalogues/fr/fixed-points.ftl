## Fixed points

table-one-title = Tableau 1 : les cercles où la place <i>n</i> gagne
table-one-lead = Ce sont les points fixes, J<sub><i>k</i></sub>(<i>n</i>) = <i>n</i>, calculés dans votre navigateur. Choisissez-en un pour le voir sur le graphique.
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
list-index = Indice
list-no-extremal-points = Pour k = 1, il n’y a pas de points extrémaux.
growth-value = Le { ORDINAL($count) } point est { $n }.
growth-length =
    Le { ORDINAL($count) } point a { $digits ->
        [one] { $digits } chiffre
       *[other] { $digits } chiffres
    }.
growth-scale = L’échelle est logarithmique : une croissance régulière donne une droite, comme pour 2ⁱ − 1, les points fixes de J₂.
growth-refused = Il faut moins de termes pour tracer la croissance.
b-file-too-long =
    L’OEIS admet au plus { $most } chiffres par ligne ; pour un b-file qu’elle accepte, demandez { $fitting ->
        [one] { $fitting } terme
       *[other] { $fitting } termes
    }.
recurrence-title = Au-delà de l’article : d’un point fixe au suivant, pour <i>k</i> = 3
recurrence-lead = L’article se termine en demandant un moyen de passer directement d’un point fixe au suivant. Ses auteurs en ont trouvé un pour <i>k</i> = 3 (<cite>Integers</cite> 24 (2024), A115).
recurrence-back = Retour
recurrence-on = Point fixe suivant
recurrence =
    .aria-label = Les montées entre deux points fixes ; la liste ci-dessous en donne le calcul
recurrence-start = Partons du point fixe <i>a</i> = { $point }.
recurrence-power = Comptons les facteurs 2 dans 3<i>a</i> + 2 = { $sum } = 2<sup>{ $m }</sup> · { $odd }. Donc <i>m</i> = { $m }.
recurrence-misses =
    { $m ->
        [0] Aucune montée ne manque donc la droite de peu : la toute prochaine s’y termine.
        [one] Exactement <i>m</i> montées manquent la droite d’une unité, en finissant à <i>J</i> = <i>n</i> − 1. Ici, c’est celle qui finit en <i>n</i> = { $misses }.
       *[other] Exactement <i>m</i> montées manquent la droite d’une unité, en finissant à <i>J</i> = <i>n</i> − 1. Ici, elles finissent en <i>n</i> = { $misses }.
    }
recurrence-next =
    Le point fixe suivant est (3<sup><i>m</i></sup> · (3<i>a</i> + 2) − 2<sup><i>m</i></sup>) / 2<sup><i>m</i> + 1</sup> :
    (3<sup>{ $m }</sup> · { $sum } − 2<sup>{ $m }</sup>) / 2<sup>{ $above }</sup> = <b>{ $next }</b>.
recurrence-base-title = En base 3/2, les chiffres ne font que s’ajouter
recurrence-base = Écrivons <i>N</i> en partant de la droite : on prend le chiffre <i>d</i> = 2<i>N</i> mod 3, et on continue avec (2<i>N</i> − <i>d</i>)/3. Chaque point fixe reprend alors les chiffres du précédent, et y ajoute ceux qui sont marqués (<cite>Integers</cite> 26 (2026), A54).
recurrence-digits = En base 3/2
recurrence-open-title = Ce qui reste ouvert
recurrence-open = Une telle récurrence pour <i>k</i> ≥ 4. Pour <i>k</i> = 4, une prépublication (arXiv:2607.01270) donne une itération mais pas de forme close, et pour <i>k</i> ≥ 5 nous n’avons rien trouvé. Même pour <i>k</i> = 3, la récurrence avance point par point : ce n’est pas une formule pour le <i>i</i>-ième point, comme l’est 2<sup><i>i</i></sup> − 1 pour <i>k</i> = 2.
