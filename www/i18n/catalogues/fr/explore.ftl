## The circle and the plot

circle-title = Le cercle
speed-label = Vitesse
circle =
    .aria-label = Le cercle. Espace lance le jeu ou le met en pause ; les flèches le font avancer ou reculer. Maj avec une flèche suit une place.
    .aria-roledescription = image
step-back =
    .aria-label = Coup précédent
    .title = Coup précédent
step-forward =
    .aria-label = Coup suivant
    .title = Coup suivant
step-slider =
    .aria-label = Coups joués
order-title = Ordre de sortie
plot-title = Qui reste à la fin, pour chaque <i>n</i>
scale =
    .aria-label = Échelle
scale-linear = Échelle normale
scale-log = Échelle logarithmique
scale-ratio = Place en proportion de n
zoom-out =
    .aria-label = Zoom arrière
    .title = Zoom arrière
zoom-in =
    .aria-label = Zoom avant
    .title = Zoom avant
zoom-reset =
    .aria-label = Réinitialiser le zoom
    .title = Réinitialiser le zoom
plot-key = Chaque point dit quelle place gagne avec <i>n</i> personnes. Une pente commence et finit en bleu, ou finit en rouge si la place <i>n</i> gagne.
plot =
    .aria-label = Graphique de la place gagnante en fonction de n. Les flèches gauche et droite parcourent les points ; avec Maj, elles déplacent la vue. Plus et moins zooment, et 0 réinitialise. L le fait entendre.
    .aria-roledescription = graphique
from-label = De
from-slider =
    .aria-label = De, curseur
to-label = À
to-slider =
    .aria-label = À, curseur
jumps-lead = Aller à un point
jump-extremal = extrémal
previous-extremal =
    .aria-label = Point extrémal précédent
next-extremal =
    .aria-label = Point extrémal suivant
jump-fixed = fixe
previous-fixed =
    .aria-label = Point fixe précédent
next-fixed =
    .aria-label = Point fixe suivant
show-n = Voir mon <i>n</i>
show-values-label = En tableau
show-plot =
    { $pane ->
        [circle] Cercle
        [results] Tableau
       *[plot] Graphique
    }
values-title = Le graphique en tableau
play = Jouer
pause = Pause
restart = Revoir
circle-other-size = Au plus { $most } places. Ce modèle de { $size } montre la règle, pas votre réponse.
order-empty = Personne n’est encore sorti.
order-list =
    { $earlier ->
        [0] { $seats }
       *[other] ({ $earlier } avant celles-ci) { $seats }
    }
moment-left = La place { $seat } est sortie en { ORDINAL($place) }.
moment-seated =
    Il y a { $count ->
        [one] { $count } personne
       *[other] { $count } personnes
    } dans le cercle.
moment-over =
    { $count ->
        [one] La place { $seats } reste en dernier.
       *[other] Il reste les places { $seats }.
    }
plot-k-too-large = Le graphique va jusqu’à k = { $most } ; il ne peut donc pas montrer votre k.
plot-standard-rules = Le graphique montre la fonction classique { $function }(n), sans vos règles maison.
plot-description =
    { $function }(n) pour n de { $from } à { $to }. Points fixes visibles : { $k ->
        [1] tous les points
       *[other]
            { GIVEN($fixed) ->
                [no] aucun
               *[yes] { $fixed }
            }
    }.
plot-window = Affichage pour n de { $from } à { $to }.
no-previous-extremal = Il n’y a pas de point extrémal précédent entre 1 et { $most }.
no-next-extremal = Il n’y a pas de point extrémal suivant entre 1 et { $most }.
no-previous-fixed = Il n’y a pas de point fixe précédent entre 1 et { $most }.
no-next-fixed = Il n’y a pas de point fixe suivant entre 1 et { $most }.
point-kind =
    { $fixed ->
        [yes]
            { $kind ->
                [both] fixe, extrémal bas et haut
                [high] fixe, extrémal haut
               *[other] fixe
            }
       *[no]
            { $kind ->
                [both] extrémal bas et haut
                [low] extrémal bas
                [high] extrémal haut
               *[ordinary] ordinaire
            }
    }
point-tooltip =
    n = { $n }
    { $function }(n) = { $seat }
    point { $kind }
point-spoken = n = { $n }, { $function }(n) = { $seat }, point { $kind }.
values-kind = Type
plot-more = Outils du graphique
compare-label = Comparer avec <i>k</i> =
compared-n = n = { $n }
compared-point = { $function }(n) = { $seat }, { $kind }
compared-unknown = { $function }(n) = …
plot-crowd =
    Valeurs de <i>n</i> par colonne de pixels : jusqu’à { $isLong ->
        [yes] { $mantissa }×10{ $power }
       *[no] { $count }
    }. Zoomez pour les distinguer.
ask-stack-label = Tour de cartes : montrer le paquet pour ce jeu
follow-hint = Touchez une place pour la suivre.
follow-will-leave = La place { $seat } sortira en { ORDINAL($place) } sur { $size }.
follow-still-in =
    { $before ->
        [0] La place { $seat } est la prochaine à sortir.
        [one] La place { $seat } est encore là. 1 autre sort avant.
       *[other] La place { $seat } est encore là. { $before } autres sortent avant.
    }
follow-left = La place { $seat } est sortie en { ORDINAL($place) } sur { $size }.
follow-stays = La place { $seat } reste jusqu’au bout.
copy-order = Tout copier
    .aria-label = Tout copier de l’ordre de sortie
copied-order = Tout l’ordre de sortie est copié.
order-forms = Copier ainsi
copy-order-too-long = Pour copier l’ordre, n doit valoir au plus { $most }.
listen = Écouter
stop-listening = Arrêter
sounds-walk = Son quand <i>n</i> bouge
listening = Vous entendez n de { $from } à { $to }. Plus la place est grande, plus le son est aigu. Un bourdon marque un point bas, un clic un point haut, une cloche un point fixe.
