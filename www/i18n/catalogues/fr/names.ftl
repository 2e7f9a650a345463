## Class names

name-tools = Noms des élèves
names-guess-first = Deviner : cacher qui reste en dernier
names-box =
    .aria-label = La liste de la classe
    .placeholder = Collez des noms ou un tableau, ou déposez un fichier ici
names-file = Choisir un fichier
clear-names = Effacer
names-private =
    { $isSaved ->
        [yes] Liste enregistrée dans ce navigateur, pour quiconque l’utilise. Les noms ne quittent jamais cet appareil.
       *[no]
            { $outlastsReload ->
                [yes] Les noms ne quittent jamais cet appareil. Si vous ne les enregistrez pas, ils disparaissent à la fermeture de cet onglet.
               *[no] Les noms ne quittent jamais cet appareil. Ce navigateur ne les garde pas : ils disparaissent si vous rechargez la page.
            }
    }
names-count =
    { $count ->
        [one] { $count } nom lu.
       *[other] { $count } noms lus.
    }
names-heading = La page a pris « { $heading } » pour un en-tête.
names-left-out =
    { $rows ->
        [0] La page a écarté { names-columns }.
       *[other]
            { $columns ->
                [0] La page a écarté { names-rows }.
               *[other] La page a écarté { names-rows } et { names-columns }.
            }
    }
names-rows =
    { $rows ->
        [one] { $rows } ligne
       *[other] { $rows } lignes
    }
names-columns =
    { $columns ->
        [one] { $columns } colonne
       *[other] { $columns } colonnes
    }
names-repeated =
    { $more ->
        [0] Noms répétés, et conservés : { $names }.
       *[other] Noms répétés, et conservés : { $names } ; et { $more } de plus.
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
names-doubt-layout = La disposition n’est pas claire. Vérifiez les noms, et décochez les en-têtes éventuels.
names-doubt-columns =
    { $layout ->
        [table] Difficile de dire quelles colonnes contiennent les noms. Vérifiez les cases cochées.
       *[other] Ce ne sont peut-être pas des noms : on dirait des adresses.
    }
names-doubt-rows =
    { $more ->
        [0] Difficile de dire qui est élève. À vérifier : { $names }.
       *[other] Difficile de dire qui est élève. À vérifier : { $names } ; et { $more } de plus.
    }
names-unread-choices = Les noms ont été ouverts sans cette partie du lien, qui est illisible : { $keys }.
refusal-too-much-text = La liste de la classe est trop longue : la limite est de 2 Mo de texte. Copiez seulement les colonnes de noms.
refusal-too-many-names = La liste de la classe est trop longue : la limite est de 10 000 noms.
refusal-name-too-long = Dans la liste de la classe, le nom numéro { $place } a plus de 100 caractères : mettez un seul nom par ligne.
register-hint = Appuyez sur un nom pour noter une absence.
names-read =
    .aria-label = Les noms lus
absent-title = Absences
shuffle-names = Mélanger
unshuffle-names = Ordre de la liste
first-names = Prénoms seuls
names-check = Cochez les lignes et colonnes à utiliser
names-frame =
    .aria-label = Les lignes et colonnes lues
class-row = Ligne { $row } { $name }
class-column = Colonne { $column } { $heading } : { $holds }
class-column-holds =
    { $content ->
        [names]
            { $isOn ->
                [yes] noms
               *[no] mots
            }
        [empty] cases vides
        [numbers] nombres
        [addresses] adresses
        [codes] codes
        [repeats] répétitions
       *[text] texte
    }
more-rows = Plus de lignes
names-layout = Lire comme
layout-list = une liste
layout-table = un élève par ligne
layout-cells = un élève par cellule
class-file-workbook = « { $file } » est un classeur ou un document, pas du texte. Ouvrez-le, copiez les noms et collez-les ici, ou enregistrez-le en CSV.
class-file-pdf = « { $file } » est un PDF. Ouvrez-le, copiez les noms et collez-les ici, ou exportez la liste en CSV.
class-file-markup = « { $file } » est une page web, du XML ou du texte enrichi. Ouvrez ce fichier, copiez les noms et collez-les ici, ou enregistrez-le en CSV.
class-file-not-text = « { $file } » n’est pas un fichier texte. Choisissez un fichier CSV, TSV ou texte, ou collez les noms ici.
class-file-too-large = Le fichier « { $file } » est trop gros : la limite est de 2 Mo. Copiez seulement les noms et collez-les ici.
class-file-unreadable = Impossible de lire « { $file } ». Vérifiez que c’est un fichier de cet appareil, et choisissez-le de nouveau.
class-file-empty = « { $file } » est vide.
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
