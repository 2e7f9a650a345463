## Words inside the pictures

picture-ordinary = ordinaire
picture-low-extremal = extrémal bas
picture-high-extremal = extrémal haut
picture-fixed = fixe
picture-diagonal = J = n
picture-denser = plus dense
picture-fixed-points = points fixes
picture-high-points = points hauts
picture-low-points = points bas
picture-index = indice i
picture-method =
    { $entry ->
        [euler] Euler
        [knuth] Knuth
        [uchiyama] Uchiyama
        [extremal] Extrémal
       *[ours] Ce site
    }
picture-time-ratio = τ, en multiple du meilleur temps
picture-share-solved = part des problèmes résolus en τ
picture-circle-size =
    { $count ->
        [one] { $count } personne
        [many] { $count } de personnes
       *[other] { $count } personnes
    }
picture-last-seat = la place { $seat } gagne
picture-people-axis = personnes
picture-last-seat-axis = place gagnante
picture-newest-seat = nouvelle place
picture-even = pair
picture-odd = impair
picture-lap = tour { $lap }
picture-people =
    { $count ->
        [one] { $count } personne
       *[other] { $count } personnes
    }
picture-remain = { $count } en jeu
picture-said = « { $number } »
picture-starts =
    { GIVEN($name) ->
        [yes] { $name } commence
       *[no] départ : place { $seat }
    }
picture-says =
    { GIVEN($name) ->
        [yes] dit { $name }
       *[no] dit la place { $seat }
    }
picture-leaves =
    { GIVEN($name) ->
        [yes] { $name } sort
       *[no] la place { $seat } sort
    }
picture-is-out =
    { GIVEN($name) ->
        [yes] { $name } hors jeu
       *[no] place { $seat } hors jeu
    }
picture-survivor =
    { GIVEN($name) ->
        [yes] { $name }
       *[no] Place { $seat }
    }
picture-is-last = reste en dernier
picture-at-the-end = à la fin
picture-model = Modèle réduit
picture-model-seats =
    { $count ->
        [one] { $count } place
       *[other] { $count } places
    }, pas votre n
picture-you = Toi
