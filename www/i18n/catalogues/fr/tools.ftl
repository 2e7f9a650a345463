## More tools

tools-title = Outils
tools-close = Fermer
language =
    .aria-label = Langue
language-note = Cette traduction a été faite par un modèle de langage, et aucun locuteur natif ne l’a relue. Pour la corriger, modifiez www/i18n/catalogues/fr.ftl dans le code source du site, et envoyez la modification à ses responsables.
projector = Mode projection
rule-tools = Règles maison
start-label = Place qui dit « un »
first-out-label = Ou : première à sortir
remain-label = Combien il en reste
skip-count-label = Passer <i>s</i>, où <i>k</i> = <i>s</i> + 1
skip-label = Dire « on passe s », et non « une sur k »
reverse-label = Compter en sens antihoraire
zero-label = Numéroter à partir de 0
standard-rules = Règles classiques
question-tools = Poser une autre question
ask-m-label = Qui sort en <i>m</i>-ième ?
ask-seat-label = Quand sort la place <i>s</i> ?
ask-last-label = Qui sont les derniers ?
ask-last = combien
ask-save-label = Quel <i>k</i> sauve la place <i>s</i> ?
ask-nth-label = Quel est le <i>i</i>-ième point fixe ?
share-tools = Partager et exporter
copy-link = Copier le lien
copy-embed = Copier le code HTML
share-names-label = Mettre les noms des élèves dans le lien
exports =
    .aria-label = Téléchargements
export-plot-png = Graphique PNG
export-plot-svg = Graphique SVG
export-circle-png = Cercle PNG
export-circle-gif = Cercle GIF
save-gif = Enregistrer en GIF
gif-failed = Le GIF n’a pas pu être créé. Rechargez la page et réessayez.
export-values = Valeurs CSV
export-order = Ordre CSV
download-offline = Télécharger ce site en un seul fichier.
offline-note = Il fonctionne sans réseau.
skip-count-name = Le nombre de personnes à passer
projector-keys = Espace pour jouer. Flèches, Page préc. et Page suiv. pour aller coup par coup.
projector-lesson-keys = Espace pour jouer. La télécommande ou les flèches avancent coup par coup, puis changent d’activité.
projector-teach-keys = Avancez avec la télécommande pour commencer la leçon.
projector-refused = Ce navigateur a refusé le plein écran. Le mode projection est activé quand même.
projector-escape = Appuyez sur Échap pour quitter le plein écran.
reply-m =
    { $remain ->
        [0] La place { $seats }
        [1] La place { $seats }. C’est elle qui reste en dernier.
       *[other] La place { $seats }, si l’on continue à compter. C’est l’une des { $remain } qui restent.
    }
reply-seat =
    { $remain ->
        [0] Son rang de sortie est { $number }
        [1] Son rang de sortie est { $number }. C’est elle qui reste en dernier.
       *[other] Son rang de sortie est { $number }, si l’on continue à compter. C’est l’une des { $remain } qui restent.
    }
reply-last =
    { $count ->
        [one] La place { $seats }
       *[other] Les places { $seats }, dans l’ordre de sortie
    }
reply-save = Le plus petit est k = { $number }
reply-nth = Le { ORDINAL($index) } point fixe de { $function } est { $number }
copied-link = Lien copié.
copied-embed = Code HTML copié.
link-is-local = Il pointe vers cette copie de la page, et ne fonctionne donc que sur cet ordinateur.
embed-title = Le problème de Josèphe
export-no-png = Ce navigateur n’a pas pu créer le PNG.
export-order-too-long = n ne doit pas dépasser { $most } pour que l’ordre tienne dans un tableur.
