## Saving seats

pick-seats = Sauver des places…
saving-title = Sauver des places
leave-saving = Retour au graphique
saving-lead = Choisissez des places dans le cercle, ou saisissez-les, par exemple 1-5, 9.
keep-label = Places
clear-keep = Effacer
saving-toggled =
    La place { $seat } { $isAdded ->
        [yes] est choisie
       *[no] n’est plus choisie
    }.
saving-outside = La place { $seat } n’est pas dans le cercle : retirez-la des places à sauver, ou augmentez n.
saving-step-title = Quel <i>k</i> ne laisse qu’elles à la fin ?
saving-step-hint = Choisissez une ou plusieurs places.
saving-step =
    Le plus petit <i>k</i>{ $least ->
        [1] { "" }
       *[other] { " " }à partir de { $least }
    } qui sauve { $count ->
        [one] la place { $seats }
       *[other]
            { $isListed ->
                [yes] les places { $seats }
               *[no] ces { $count } places
            }
    } est { $k }.
least-label = <i>k</i> à partir de
use-saving-step = Jouer avec ce <i>k</i>
saving-start-title = Ou, sans changer le jeu, qui doit commencer ?
saving-start-hint = Choisissez une seule place.
saving-start = Pour que la place { $seat } reste en dernier, commencez à la place { $start }.
saving-no-start = Où que ce jeu commence, la place { $seat } ne reste pas en dernier.
use-saving-start = Partir de là
