## Refusals. $what is one of the names in the two sections after this one.

refusal-under-limit = { $what } doit valoir au moins { $least }.
refusal-over-limit = { $what } ne doit pas dépasser { $most }.
refusal-outside-circle = { $what } a une valeur trop grande pour un cercle de n personnes.
refusal-backward-range = « De » ne doit pas dépasser « À ».
refusal-start-and-first-out = Donnez la place de départ ou la première à sortir, pas les deux : videz l’un des deux champs.
refusal-seat-leaves-first = Aucun k ne sauve cette place, car les règles la font sortir en premier.
refusal-no-saving-step = Aucun k ne sauve exactement ces places. Le jeu se répète quand k augmente, et tous les cas ont été écartés.
refusal-over-work-cap =
    { $what } de cette taille : il faudrait { $unit ->
        [ages] des millions d’années
        [years] environ { $time } ans
        [days] environ { $time } jours
        [hours] environ { $time } heures
        [minutes] environ { $time } minutes
       *[seconds] environ { $time } secondes
    }, alors que le calcul est limité à une minute environ.
refusal-search-stopped = La recherche a atteint la limite de calcul, une minute environ, sans trouver { $what }.
refusal-empty = { $what } : le champ est vide, saisissez un nombre entier.
refusal-unexpected = { $what } n’est pas un nombre : « { $character } » n’a rien à y faire.
refusal-unfinished = { $what } : il manque un nombre ou une « ) ».
refusal-bad-groups = { $what } a des groupes de chiffres inégaux : vérifiez les séparateurs.
refusal-ambiguous = { $what } prête à confusion : « { $mark } » peut marquer les décimales ou grouper les chiffres. Dans le second cas, saisissez { $digits }.
refusal-not-whole = { $what } n’est pas un nombre entier.
refusal-negative = { $what } a une valeur négative : il faut un nombre entier positif.
refusal-too-big = { $what } a une valeur trop grande : aucun nombre ne peut dépasser 10^1000000.
refusal-too-complex = { $what } contient trop d’opérations : simplifiez l’écriture.
refusal-too-long = { $what } a trop de chiffres : la limite est d’environ 10 000.
refusal-not-a-choice = { $what } doit prendre l’une de ces valeurs : { $choices }.
refusal-not-a-flag = { $what } doit valoir 1 ou 0.
refusal-too-many-items = { $what } peut contenir au plus { $count } valeurs.
refusal-over-size = { $what } doit rester entre −{ $most } et { $most }.
refusal-zero-count = { $what } contient un 0, et un compte de 0 ne désigne personne.
refusal-no-words = { $what } n’a aucun mot à dire.
refusal-too-many-words = { $what } peut contenir au plus { $count } mots.
refusal-no-worker = Il faut ici un calcul en arrière-plan, que le navigateur a refusé de lancer. Rechargez la page, ou essayez des nombres plus petits.
refusal-worker-lost = Ce calcul s’est arrêté deux fois avant la fin, peut-être faute de mémoire. Essayez des nombres plus petits.
refusal-fault = La page a rencontré une erreur pendant ce calcul et n’a donc pas de réponse. Rechargez-la.
seat-below-first = { $what } doit valoir au moins 1, sauf si les places sont numérotées à partir de 0.
seat-not-in-circle = { $what }, { $seat }, n’est pas dans un cercle de { $n } : changez-la dans les règles maison, ou augmentez n.

## What the engine's refusals are about

subject-n = n
subject-k = k
subject-m = m
subject-seat = La place
subject-start = La place de départ
subject-first-out = La première place à sortir
subject-from = « De »
subject-to = « À »
subject-index = L’indice
subject-count = Le nombre demandé
subject-counts = Chaque compte
subject-grow = L’accroissement
subject-held = Chaque nombre tenu
subject-lives = Le nombre de vies
subject-length-of-counts = Le nombre de comptes
subject-each-of-seats = Une place à sauver
subject-length-of-seats = Le nombre de places à sauver
subject-n-in-game = Ce jeu doit être joué en entier, donc n
subject-n-and-lives = n et un nombre de vies
subject-least-saving-step = Le plus petit k qui sauve ces places
subject-step-saving-seats = un k qui sauve ces places
subject-remaining = Le nombre de personnes restantes
subject-each-of-ns = Chaque n
subject-length-of-ns = Le nombre de cercles
subject-numbers-said = Pour un tableau des tours, la quantité de nombres dits
subject-values = Le nombre de valeurs
subject-extremal-points = Le nombre de points extrémaux
subject-list-digits = Le nombre de chiffres de la liste
subject-fixed-point-at-index = Le point fixe de cet indice
subject-point-at-index = Le point de cet indice
subject-n-and-k = n et k
subject-ns-and-k = n et k
subject-to-and-k = Un intervalle et un k
subject-from-and-to = Un intervalle
subject-index-and-k = Un indice et un k
subject-count-and-k = Un nombre de points et un k
subject-experiment = Une expérience
subject-next-fixed-point = le point fixe suivant
subject-rank = le rang de sortie de cette place
subject-saving-step = un k qui sauve la place
