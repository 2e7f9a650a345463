## Class names

name-tools = Noms des élèves
names-box =
    .aria-label = La liste de la classe
    .placeholder = Collez des noms ou un tableau, ou déposez un fichier ici
names-file = Choisir un fichier
clear-names = Effacer
names-private =
    { $outlastsReload ->
        [yes] Les noms ne quittent jamais cet appareil. Ils restent dans cet onglet, même si le navigateur le restaure plus tard, jusqu’à ce que vous appuyiez sur « { clear-names } ».
       *[no] Les noms ne quittent jamais cet appareil. Ce navigateur ne les garde pas : ils disparaissent si vous rechargez la page.
    }
saved-private = Quiconque utilise ce navigateur peut ouvrir les classes enregistrées. Le navigateur peut les effacer, comme Safari après sept jours sans visite : gardez aussi un fichier.
saved-private-in-folder = Cette page a été ouverte depuis un fichier : d’autres pages ouvertes ainsi pourraient lire les classes que vous enregistrez.
names-count =
    { $count ->
        [one] { $count } nom lu.
       *[other] { $count } noms lus.
    }
names-left-out =
    { $rows ->
        [one] { $rows } ligne écartée.
       *[other] { $rows } lignes écartées.
    }
names-absent-count =
    { $count ->
        [one] { $count } absence
       *[other] { $count } absences
    }.
names-other-size =
    Le cercle a { $size ->
        [one] { $size } place
        [many] { $size } de places
       *[other] { $size } places
    }.
names-some =
    { $more ->
        [0] { $names }
       *[other] { $names } ; et { $more } de plus
    }
names-doubt-layout = Difficile de dire comment cette liste est disposée. Vérifiez les cases en couleur.
names-doubt-sheet = Ce classeur a plusieurs feuilles. Est-ce la bonne ?
names-doubt-left-out = Écarté, mais peut-être dans la classe : { $names }.
names-doubt-unlike = Ne ressemble pas aux autres noms : { $names }.
names-doubt-several = Peut-être plus d’un nom : { $names }.
names-doubt-role = Une autre colonne met à part : { $names }.
names-doubt-repeated = Figure plusieurs fois : { $names }.
confirm-names = Les noms sont justes
drop-repeats =
    { $count ->
        [one] Retirer { $count } doublon
       *[other] Retirer { $count } doublons
    }
names-unread-choices = Les noms ont été ouverts sans cette partie du lien, qui est illisible : { $keys }.
refusal-too-much-text = La liste de la classe est trop longue : la limite est de 2 Mo de texte. Copiez seulement les colonnes de noms.
refusal-too-many-names = La liste de la classe est trop longue : la limite est de 10 000 noms.
refusal-name-too-long = Dans la liste de la classe, le nom numéro { $place } a plus de 100 caractères : mettez un seul nom par ligne.
register-hint = Appuyez sur un nom pour noter une absence.
register-edit-hint = Modifiez, ajoutez ou retirez des noms.
edit-names = Modifier
edit-names-done = Terminé
pupil-name = Nom { $place }
pupil-remove = ×
    .aria-label = Retirer { $name }
add-name =
    .aria-label = Ajouter un nom
    .placeholder = Ajouter un nom
names-read =
    .aria-label = Les noms lus
absent-title = Absences
shuffle-names = Mélanger
unshuffle-names = Ordre de la liste
first-names = Prénoms seuls
names-check = Choisir les cases qui sont des noms
names-pick-hint =
    { $isTable ->
        [yes] Appuyez sur une case, une ligne ou une colonne pour la prendre ou l’écarter.
       *[no] Appuyez sur une case pour la prendre ou l’écarter.
    }
names-frame =
    .aria-label = Les lignes et colonnes lues
class-row = Ligne { $row }
class-column = Colonne { $column }
more-rows = Plus de lignes
names-split = Couper aux
split-list = signes et aux « et »
split-lines = fins de ligne seules
split-spaces = espaces
split-gaps = espaces larges
split-tabs = tabulations
split-commas = virgules
split-semicolons = points-virgules
split-bars = barres verticales
split-dashes = tirets et deux-points
split-numbers = nombres et marques
names-order = Colonnes
order-joined = réunies en un nom
order-down = l’une après l’autre
order-across = lues ligne par ligne
order-pairs = réunies par deux
names-sheet = Feuille
class-file-workbook = « { $file } » est un classeur ou un document impossible à ouvrir ici. Ouvrez-le, copiez les noms et collez-les ici, ou enregistrez-le en CSV ou en .xlsx.
class-file-workbook-too-large = Le fichier « { $file } » est trop gros : un classeur peut faire 10 Mo une fois décompressé, et 2 millions de cases. Copiez seulement les noms et collez-les ici.
class-file-no-workbook-reader = La partie de la page qui ouvre les classeurs n’a pas pu être chargée. Rechargez la page, ou copiez les noms de « { $file } » et collez-les ici.
class-file-pdf = « { $file } » est un PDF. Ouvrez-le, copiez les noms et collez-les ici, ou exportez la liste en CSV.
class-file-markup = « { $file } » est une page web, du XML ou du texte enrichi. Ouvrez ce fichier, copiez les noms et collez-les ici, ou enregistrez-le en CSV.
class-file-not-text = « { $file } » n’est pas un fichier texte. Choisissez un fichier CSV, TSV ou texte, ou collez les noms ici.
class-file-too-large = Le fichier « { $file } » est trop gros : la limite est de 2 Mo. Copiez seulement les noms et collez-les ici.
class-file-unreadable = Impossible de lire « { $file } ». Vérifiez que c’est un fichier de cet appareil, et choisissez-le de nouveau.
class-file-empty = « { $file } » est vide.
class-file-damaged = Une classe de « { $file } » est endommagée et n’a pas été ouverte.
class-file-newer = Une classe de « { $file } » vient d’une version plus récente et n’a pas été ouverte.
class-file-lost-letters = Des lettres semblent avoir été perdues à l’enregistrement de ce fichier. Enregistrez-le de nouveau en « CSV UTF-8 », ou collez les noms.
class-file-letters =
    { $isSure ->
        [yes] Si les lettres s’affichent mal, choisissez un autre encodage.
       *[no] L’encodage de ce fichier est incertain. Choisissez celui qui s’affiche bien.
    }
class-file-encoding = { $sample } · { $name }
encoding-windows-1252 = Occidental (Windows-1252)
encoding-macintosh = Occidental (Mac)
encoding-ibm850 = Occidental (MS-DOS)
encoding-windows-1250 = Europe centrale (Windows-1250)
encoding-windows-1254 = Turc (Windows-1254)
encoding-windows-1257 = Balte (Windows-1257)
encoding-windows-1251 = Cyrillique (Windows-1251)
encoding-koi8-r = Cyrillique (KOI8-R)
encoding-ibm866 = Cyrillique (MS-DOS)
encoding-windows-1253 = Grec (Windows-1253)
encoding-gbk = Chinois simplifié (GBK)
encoding-big5 = Chinois traditionnel (Big5)
encoding-shift-jis = Japonais (Shift-JIS)
encoding-euc-jp = Japonais (EUC-JP)
encoding-euc-kr = Coréen (EUC-KR)
encoding-windows-1255 = Hébreu (Windows-1255)
encoding-windows-1256 = Arabe (Windows-1256)
encoding-windows-874 = Thaï (Windows-874)
encoding-utf-8 = Unicode (UTF-8)
save-class = Enregistrer la classe
export-classes = Enregistrer dans un fichier
saved-classes =
    .aria-label = Classes enregistrées
saved-label = Classe { $number }
saved-label-box = Le nom de la classe
saved-size =
    { $count ->
        [one] { $count } nom
       *[other] { $count } noms
    }
saved-done = Classe enregistrée sous « { $label } ».
saved-without-absences = Les absences ne sont pas enregistrées.
saved-imported =
    { $count ->
        [one] La classe du fichier est maintenant enregistrée dans ce navigateur.
       *[other] Les { $count } classes du fichier sont maintenant enregistrées dans ce navigateur.
    }
saved-rename = Renommer
    .aria-label = Renommer { $label }
saved-delete = Supprimer
    .aria-label = Supprimer { $label }
saved-deleted =
    { GIVEN($label) ->
        [yes] La classe « { $label } » a été supprimée.
       *[no] La classe a été supprimée.
    }
undo-delete = Annuler
saved-fault-damaged = Cette classe enregistrée est endommagée.
saved-fault-newer = Cette classe a été enregistrée par une version plus récente.
saved-show = Voir son texte
saved-trouble-full = Classe non enregistrée : le stockage de ce navigateur est plein. Supprimez une classe enregistrée et réessayez. Rien n’a été perdu.
saved-trouble-blocked = Classe non enregistrée : ce navigateur bloque le stockage pour cette page. Gardez plutôt la liste dans un fichier. Rien n’a été perdu.
saved-trouble-gone = Cette classe a été supprimée dans un autre onglet.
