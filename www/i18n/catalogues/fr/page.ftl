### French. A model's translation of en.ftl, which no native speaker has reviewed.

## Joints

ordinal =
    { $place ->
        [one] { $place }er
       *[other] { $place }e
    }
between-sentences = { " " }
between-items = ,{ " " }
between-long-items = { "\u00A0" };{ " " }
list-ending = { $earlier } et { $last }
named-seat = { $seat } ({ $name })

## The page

page-title = Josephus : qui reste en dernier ?
page-description = Voir et calculer la fonction de Josèphe : n personnes en cercle, une sur k sort. Calcul exact pour un n d’un million de chiffres.
needs-script = Cette page a besoin de JavaScript et de WebAssembly.
loading = Chargement…
failure-files = La page n’a pas pu charger ses fichiers. Vérifiez la connexion, puis rechargez-la.
tagline = <i>n</i> personnes en cercle. Une sur <i>k</i> sort. Qui restera ?
skip-link = Passer les menus
views =
    .aria-label = Vues
view-explore = Explorer
view-challenge = Défi
view-code = Code
view-teach = Enseigner
view-research = Recherche
view-atlas = Atlas
view-fixed-points = Points fixes
view-algorithms = Algorithmes
view-theory = Pourquoi
leave-projector = Fin de projection
tools-toggle = Outils
failure-not-loaded = La page n’a pas pu charger son moteur WebAssembly ({ $cause }). Rechargez-la.
failure-language = La langue « { $language } » n’a pas pu être chargée. Vérifiez la connexion ; la page continue d’essayer.
failure-no-wasm = WebAssembly est désactivé dans ce navigateur, et la page en a besoin. Cela vient d’un réglage de sécurité renforcé ou du mode Isolement : autorisez-y ce site, ou adressez-vous à la personne qui gère cet appareil.
failure-no-simd = Le WebAssembly de ce navigateur n’a pas SIMD, dont la page a besoin. Mettez le navigateur à jour. S’il l’est déjà, ses réglages de sécurité ou un processeur très ancien sont en cause.
address-too-long = { $what } ne tient pas dans un lien et ne figure donc pas dans l’adresse. Sa valeur dure autant que cet onglet.

## Shared controls

press-enter = Appuyez sur Entrée pour valider votre saisie.
work-progress = Progression
work-running = Calcul en cours…
    .button = Annuler
work-cancelled = Calcul annulé.
    .button = Réessayer
number-length =
    ({ $digits ->
        [one] { $digits } chiffre
        [many] { $digits } de chiffres
       *[other] { $digits } chiffres
    })
copy = Copier
copied-number = Nombre copié.
download = Télécharger
download-in-frame = Enregistrement de { $fileName }. Si aucun fichier n’arrive, le site qui contient ce cadre bloque les téléchargements : utilisez « Copier », ou ouvrez cette page dans son propre onglet.
copy-by-hand-label = Ce navigateur a refusé l’accès au presse-papiers. Copiez le texte ici.
copy-by-hand-close = Fermer
