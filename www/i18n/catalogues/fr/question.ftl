## The question and its answer

question =
    .aria-label = Question et réponse
n-label = Effectif <i>n</i>
n-slider =
    .aria-label = Effectif n, curseur
k-label = Compte <i>k</i>
k-slider =
    .aria-label = Compte k, curseur
n-less =
    .aria-label = Une personne de moins
n-more =
    .aria-label = Une personne de plus
k-less =
    .aria-label = Compter un de moins
k-more =
    .aria-label = Compter un de plus
presets = Exemples
preset-josephus = Le cas de Josèphe
preset-two = Compter par deux
preset-hundred = 100 personnes, une sur deux
presets-paper = D’après l’article de Bello-Cruz et Quintero-Contreras
preset-games = Autres jeux…
preset-figure-1a = Figure 1a
preset-figure-1b = Figure 1b
preset-figure-2 = Figure 2
figure-credit = Voici la figure { $figure } de l’article de Bello-Cruz et Quintero-Contreras sur la fonction de Josèphe (2024).
why = Pourquoi ?
answer =
    Avec { $n ->
        [one] { $n } personne
        [many] { $n } de personnes
       *[other] { $n } personnes
    }, { $count ->
        [one] la place gagnante est la
       *[other] les { $count } places gagnantes sont
    }{ "\u00A0" }{ $seats }{ $long ->
        [yes] { "" }
       *[no] { "." }
    }
answer-hidden =
    Avec { $n ->
        [one] { $n } personne
        [many] { $n } de personnes
       *[other] { $n } personnes
    }, où s’asseoir pour gagner ?
answer-unknown =
    Avec { $n ->
        [one] { $n } personne
        [many] { $n } de personnes
       *[other] { $n } personnes
    }, qui reste en dernier ?
rule =
    { $opening ->
        [first-out] La place { $seat } sort en premier
        [first-out-from-zero] Les places sont numérotées à partir de 0, la place { $seat } sort en premier
        [start-from-zero] Les places sont numérotées à partir de 0, la place { $seat } dit « un »
       *[start] La place { $seat } dit « un »
    } ; dans le sens { $reverse ->
        [yes] antihoraire
       *[no] horaire
    }, { rule-count }{ $remain ->
        [1] { "" }
       *[other] , jusqu’à ce qu’il en reste { $remain }
    }.
rule-count =
    { $skip ->
        [yes]
            on passe { $skipped ->
                [one] { $skipped } personne
                [many] { $skipped } de personnes
               *[other] { $skipped } personnes
            } et la suivante sort
       *[no]
            { $k ->
                [1] les personnes sortent l’une après l’autre
               *[other] une personne sur { $k } sort
            }
    }
rule-nobody-leaves = Personne ne sort : le jeu s’arrêterait à { $remain } personnes, et il n’y en a que { $n } au départ.
