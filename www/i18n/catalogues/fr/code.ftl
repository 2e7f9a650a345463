## Code: a program beside the circle

code-run-title = Regarder tourner un programme
code-to-check = Vérifier ma sortie
code-programs =
    .aria-label = Programme
code-program-list = Liste
code-program-queue = File
code-program-ring = Liste circulaire
code-program-recursion = Récursivité
code-program-loop = Boucle avec %
code-language = Langage de programmation
code-language-python = Python
code-language-java = Java
code-language-cpp = C++
code-language-js = JavaScript
code-copy = Copier le programme
code-copied = Programme copié.
code-listing = Le programme
code-how-to-run = Enregistrez-le sous { $file }, puis lancez { $command }
code-smaller-circle = Pour tenir dans le dessin, il y a ici { $size } personnes. Le programme accepte tout <i>n</i>.
code-smaller-count = Pour que ce ne soit pas trop long, on compte ici jusqu’à { $k }.
code-standard-game = Ces programmes suivent le jeu standard, où la place 1 dit « un ».
code-picture = Le cercle, et ce que le programme garde en mémoire
code-variables = Variables
code-printed = Sortie
code-steps =
    .aria-label = Lignes exécutées
code-turn-back =
    .aria-label = Reculer d’un tour
    .title = Reculer d’un tour
code-line-back =
    .aria-label = Reculer d’une ligne
    .title = Reculer d’une ligne
code-line-forward = Une ligne
code-turn-forward = Un tour
picture-queue-front = tête
picture-queue-back = queue
picture-call-stack = pile d’appels

## What the marked line has just done. <count> and <smaller> are the circle's two numberings.

code-note-read = Il lit <i>n</i> = { $n } et <i>k</i> = { $k }.
code-note-fill = Il aligne les places de 1 à { $n }.
code-note-remain = Personnes restantes : { $count }. Il continue.
code-note-nobody-remains = Il ne reste personne : c’est fini. Le dernier nombre affiché est le survivant.
code-note-count = <code>count</code> vaut { $count }, moins que { $k } : la personne suivante restera.
code-note-counted = Cela en fait <i>k</i> − 1 = { $passes } à rester. La personne suivante sort.
code-note-print-last = Il affiche la place <last>{ $seat }</last>, celle du survivant.
code-note-first-index = Les indices partent de 0 : <code>i = 0</code> est donc la place 1, qui dira « un ».
code-note-move-index = <sum>({ $from } + { $k } − 1) % { $size } = { $to }.</sum> À cet indice se trouve la place <count>{ $seat }</count>. Le % ramène au début de la liste.
code-note-pop =
    { $moved ->
        [0] La place { $seat } est retirée et affichée. <code>i</code> dépasse la fin ; le prochain % le ramènera au début.
        [one] La place { $seat } est retirée et affichée. Une case se décale : <code>i</code> désigne déjà la personne suivante.
       *[other] La place { $seat } est retirée et affichée. { $moved } cases se décalent : <code>i</code> désigne déjà la personne suivante.
    }
code-note-pass = La place <count>{ $seat }</count> dit { $count }, et passe de la tête à la queue.
code-note-dequeue = La place { $seat } dit { $k }. Elle est affichée, et ne revient pas dans la file.
code-note-first-node = Il crée un nœud pour la place 1. <code>head</code> s’en souvient.
code-note-prev-at-head = <code>prev</code> est le dernier nœud pour l’instant.
code-note-next-seat = Il faut un nœud pour la place { $seat }.
code-note-link = Le nœud { $from } pointe maintenant vers un nouveau nœud, le { $seat }.
code-note-follow = <code>prev</code> suit la flèche jusqu’au nœud { $seat }.
code-note-all-seated = Chaque place a son nœud.
code-note-close = Le nœud { $seat } pointe vers <code>head</code>, ce qui ferme l’anneau. <code>prev</code> est juste avant la place 1.
code-note-walk = <code>prev</code> suit la flèche jusqu’à la place <count>{ $seat }</count>, qui dit { $count }.
code-note-mark = Le nœud qui suit <code>prev</code> est la place <count>{ $seat }</count>, qui dit { $k }.
code-note-unlink = La flèche du { $from } saute le { $seat } et va au { $to }. Voilà pourquoi <code>prev</code> s’est arrêté un nœud avant.
code-note-print-leaver = La place { $seat } est affichée. Plus rien dans l’anneau n’y mène, et aucun autre nœud n’a bougé.
code-note-points-to-itself = Le nœud { $seat } pointe vers lui-même : il ne reste que lui.
code-note-call = Il demande qui reste en dernier sur { $size }. La fonction <count>numérote à partir de 0</count>, comme le fait %.
code-note-not-alone = <code>n</code> vaut { $size } : il lui faut la réponse pour une personne de moins.
code-note-recurse = La place { $seat } sort. Le nouvel appel donne aux autres de <count>nouveaux numéros</count>, écrits hors du cercle. La place { $next } passe du numéro { $zero } à <count>0</count>.
code-note-alone = <code>n</code> vaut 1 : il ne reste qu’une personne.
code-note-lone-zero = Dans un cercle d’une personne, le survivant a le numéro <count>0</count>.
code-note-receive = Le cercle de { $smaller } répond <smaller>{ $j }</smaller>, mais dans <smaller>sa propre numérotation</smaller>, celle de l’intérieur.
code-note-grow = Le cercle passe à { $size } : la place { $seat }, qui en sort la première, revient. <code>j</code> suit encore <smaller>l’ancienne numérotation</smaller>.
code-note-grown = Le cercle a atteint sa taille, { $size }.
code-note-shift = Les <smaller>numéros du petit jeu</smaller> commencent <i>k</i> personnes après <count>ceux de ce jeu</count>. On ajoute donc <i>k</i>, en ne comptant que le cercle : <sum>(<smaller>{ $j }</smaller> + { $k }) % { $size } = <count>{ $result }</count>.</sum>
code-note-add-one = Les numéros partent de 0 et les places de 1 : le numéro <count>{ $j }</count> est donc la place <last>{ $seat }</last>.

## Why the formula has its shape

code-why-shift-title = Pourquoi + <i>k</i> ?
code-why-shift = <count>Numérotez les personnes à partir de 0.</count> Le numéro <i>k</i> − 1 sort en premier, et le numéro <i>k</i> recommence à compter. Les autres jouent au même jeu avec une personne de moins, où celle-ci a le <smaller>numéro 0</smaller>. Pour passer de la réponse de ce jeu à la nôtre, ajoutez <i>k</i>. Le % fait le tour du cercle.
code-why-ones-title = D’où viennent le − 1 et le + 1 ?
code-why-ones = Bien des livres écrivent <code>(J(n − 1) + k − 1) % n + 1</code>, avec des places à partir de 1. Or % donne de 0 à <i>n</i> − 1. Le − 1 change donc une place en numéro à partir de 0, et le + 1 fait l’inverse. Ce programme garde les numéros à partir de 0, et n’ajoute 1 qu’une fois, à la fin.
code-why-show = Le voir sur le cercle

## What each program costs

code-cost-title = Ce que cela coûte
code-cost-program = Programme
code-cost-for = <i>n</i> = { $n }
code-cost-work-list = cases décalées : jusqu’à <i>n</i>²/2
code-cost-work-queue = retraits en tête : <i>nk</i>
code-cost-work-ring = flèches suivies : (<i>n</i> − 1)<i>k</i>
code-cost-work-recursion = appels sur la pile : <i>n</i>
code-cost-work-loop = itérations : <i>n</i> − 1
code-cost-about = ≈ { $mantissa } × 10{ $exponent }
code-cost-time = trop lent
code-cost-stack = la pile peut déborder
code-cost-integers = trop grand pour ses entiers
code-cost-caption = Compté pour <i>k</i> = { $k }. Les avertissements sont indicatifs, pour { $language } sur un juge en ligne, qui accorde une ou deux secondes.
code-cost-shift = En JavaScript, <code>shift()</code> est lui-même lent sur un très long tableau.
code-cost-onward = Pour un <i>n</i> plus grand, sautez des tours entiers d’un coup : { $link }.
code-cost-algorithms = voir les algorithmes de l’article

## Checking a visitor's own output

code-check-title = Vérifier ma sortie
code-check-input = J’ai lancé mon programme avec
code-output = Ce qu’il a affiché
    .placeholder = Collez ici l’ordre, ou seulement le survivant
code-output-hint = Jusqu’à { $most } caractères. Tout reste dans votre navigateur, et rien n’est exécuté.
code-other-rules = La comparaison se fait avec le jeu de la page, qui n’est pas le jeu standard. Vérifiez que c’est celui qu’on vous demande.
code-reset-rules = Revenir au jeu standard
code-taken = Les places de votre sortie
code-expected = Ce qu’il devrait afficher
code-right-order = Juste : tout l’ordre est correct.
code-right-leavers = Juste : tout le monde sort dans le bon ordre. Il n’affiche pas qui reste.
code-right-survivor = Juste : c’est bien qui reste.
code-right-turns = Juste : ce sont les tours auxquels sortent les places.
code-crashed = Un message d’erreur suit les places : votre programme a peut-être encore un défaut.
code-other-game = Ce n’est pas l’ordre de ce jeu. Votre programme est juste pour un jeu un peu différent.
code-slip = Pas encore juste, mais une erreur courante donne exactement ces nombres.
code-no-cause = Pas encore juste, et aucune erreur que nous connaissons ne donne ces nombres.
code-not-survivor = Pas encore juste : c’est la place <last>{ $expected }</last> qui reste, pas la <smaller>{ $printed }</smaller>.
code-possibilities = Le survivant seul prouve peu de chose, mais voici ce qui pourrait le donner :
code-ask-for-order = Affichez l’ordre complet, et collez-le pour en savoir plus.
code-first-wrong = Au rang { $place } vient la place <count>{ $expected }</count>, mais votre programme a affiché <smaller>{ $printed }</smaller>.
code-first-missing = Votre sortie s’arrête trop tôt. Au rang { $place } vient la place <count>{ $expected }</count>.
code-first-extra = L’ordre est juste, mais il est suivi de <smaller>{ $printed }</smaller>.
code-turn-picture = Le cercle à ce tour
code-look-at = Comparez avec la ligne { $line } du nôtre ({ $program }) :
code-show-line = Voir cette ligne à l’œuvre
code-adopt = Je voulais ce jeu-là : l’adopter sur la page
code-adopt-size = Mettre <i>n</i> à { $n }
code-adopt-input = Mettre <i>n</i> à { $n } et <i>k</i> à { $k }

code-cause-from-zero = Votre programme numérote les places à partir de 0. Ici elles partent de 1 : ajoutez 1 à chacune.
code-cause-from-one = Votre programme numérote les places à partir de 1, et la page est réglée pour partir de 0.
code-cause-passes = Dans votre programme, la patate chaude est passée <i>k</i> fois. Pour ce jeu, passez-la <i>k</i> − 1 fois : qui la tient d’abord dit déjà « un ».
code-cause-start-leaves = Dans votre programme, la première personne sort tout de suite, et on ne compte qu’après. Ici, le premier tour compte aussi jusqu’à <i>k</i>.
code-cause-other-start =
    { $isOneLate ->
        [yes] Votre programme part une place trop loin : la place { $seat } dit « un », et ensuite il compte bien. Faites partir l’indice de 0, pas de 1. Dans une liste circulaire, partez du nœud qui précède la première place.
       *[no] Dans votre programme, on compte à partir de la place { $seat }. Ensuite il compte bien : regardez donc où il commence.
    }
code-cause-other-way = Votre programme parcourt le cercle dans l’autre sens.
code-cause-turns = Votre programme affiche, pour chaque place, le tour où elle sort. Ici on veut, pour chaque tour, la place qui sort.
code-cause-stops-early = Votre programme s’arrête quand il reste <i>k</i> − 1 = { $remain } personnes. Ici on continue de compter, en faisant le tour, jusqu’à ce qu’il en reste une.
code-cause-other-count = Votre programme joue avec <i>k</i> = { $count }. Compte-t-il mal, ou le <i>k</i> d’un exemple est-il resté dans le code ?
code-cause-other-size = Votre programme joue avec <i>n</i> = { $size }. Si vous l’avez lancé avec ce <i>n</i>, réglez la page dessus. Sinon, regardez comment il lit <i>n</i> et remplit le cercle.
code-cause-moves-on = Après un retrait, votre programme avance d’un rang de plus, et quelqu’un n’est pas compté. La personne suivante a déjà comblé le trou : laissez-la dire « un ».
code-cause-leaver-counts = Dans votre programme, la personne qui vient de sortir dit « un » : il manque donc un à chaque compte suivant. Commencez à la personne d’après.
code-cause-last-as-zero = Votre programme affiche la dernière place comme 0, car <code>n % n</code> vaut 0. Stockez les places à partir de 1, et n’utilisez % que sur un indice.
code-cause-removes-in-for-each = Votre programme retire d’une liste pendant qu’une boucle for-each la parcourt, et la boucle saute la personne suivante. Utilisez plutôt un indice.
code-cause-counts-empty-seats = Votre programme compte les places de ceux qui sont sortis. Ne comptez que ceux qui sont encore dans le cercle.
code-cause-restarts-at-head = Votre programme commence chaque compte à la plus petite place. Gardez la position d’un tour à l’autre.
code-cause-resets-index = Passé la fin de la liste, votre programme remet l’indice à 0 et perd le reste du compte. Utilisez plutôt %.
code-cause-prints-index = Votre programme affiche l’indice dans la liste. Affichez la place qui y est stockée.

code-unread-too-long = Cela fait plus de { $most } caractères. Lancez votre programme avec un <i>n</i> plus petit, ou ne collez que le survivant.
code-unread-no-numbers = Ce texte ne contient aucune place. Collez seulement les places, comme 3 6 2.
code-unread-layout = Nous ne savons pas quels nombres sont les places. Collez seulement les places, dans l’ordre où elles sortent.
code-unread-other-input = Ce texte semble commencer par d’autres <i>n</i> et <i>k</i>. Sinon, collez seulement les places.
code-unread-only-survivor = Au-delà de { $most } personnes, seul le survivant est vérifié. Ne collez que lui, ou essayez un <i>n</i> plus petit.
code-unread-too-large = Ce cercle est trop grand pour être vérifié. Essayez un <i>n</i> plus petit.
