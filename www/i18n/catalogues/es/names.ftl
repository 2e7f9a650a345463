## Class names

name-tools = Lista de la clase
names-guess-first = Adivinar: ocultar quién queda
names-box =
    .aria-label = La lista de la clase
    .placeholder = Pega nombres o una hoja de cálculo, o suelta aquí un archivo
names-file = Elegir archivo
clear-names = Borrar
names-private =
    { $isSaved ->
        [yes] Lista guardada en este navegador, a la vista de quien lo use. Los nombres nunca salen de este dispositivo.
       *[no]
            { $outlastsReload ->
                [yes] Los nombres nunca salen de este dispositivo. Si no los guardas, se borran al cerrar esta pestaña.
               *[no] Los nombres nunca salen de este dispositivo. Este navegador no los conserva, así que se borran si recargas la página.
            }
    }
names-count =
    { $count ->
        [one] Se leyó 1 nombre.
       *[other] Se leyeron { $count } nombres.
    }
names-heading = «{ $heading }» se tomó como encabezado.
names-left-out =
    { $rows ->
        [0] Sin usar: { names-columns }.
       *[other]
            { $columns ->
                [0] Sin usar: { names-rows }.
               *[other] Sin usar: { names-rows } y { names-columns }.
            }
    }
names-rows =
    { $rows ->
        [one] 1 fila
       *[other] { $rows } filas
    }
names-columns =
    { $columns ->
        [one] 1 columna
       *[other] { $columns } columnas
    }
names-repeated =
    { $more ->
        [0] Nombres repetidos, que se conservan: { $names }.
       *[other] Nombres repetidos, que se conservan: { $names }; y { $more } más.
    }
names-absent-count =
    { $count ->
        [one] Hay 1 ausente.
       *[other] Hay { $count } ausentes.
    }
names-other-size =
    { $size ->
        [one] El círculo tiene 1 asiento.
       *[other] El círculo tiene { $size } asientos.
    }
names-doubt-layout = No está claro cómo se organiza la lista. Revisa los nombres y desmarca los encabezados.
names-doubt-columns =
    { $layout ->
        [table] No está claro qué columnas tienen los nombres. Revisa las marcadas.
       *[other] No está claro que sean nombres: parecen direcciones.
    }
names-doubt-rows =
    { $more ->
        [0] No está claro quién es estudiante. Revisa: { $names }.
       *[other] No está claro quién es estudiante. Revisa: { $names }; y { $more } más.
    }
names-unread-choices = Los nombres se abrieron sin esta parte del enlace, que no se pudo leer: { $keys }.
refusal-too-much-text = La lista de la clase es demasiado larga: puede tener hasta 2 MB de texto. Copia solo las columnas de nombres.
refusal-too-many-names = La lista de la clase es demasiado larga: puede tener hasta 10.000 nombres.
refusal-name-too-long = El nombre número { $place } de la lista de la clase tiene más de 100 caracteres: pon cada nombre en su propia línea.

register-hint = Pulsa un nombre para marcar su ausencia.
names-read =
    .aria-label = Los nombres leídos
absent-title = Ausentes
shuffle-names = Mezclar
unshuffle-names = Orden de la lista
first-names = Sin apellidos

names-check = Marca las filas y columnas que usarás
names-frame =
    .aria-label = Las filas y columnas leídas
class-row = Fila { $row } { $name }
class-column = Columna { $column } { $heading }: { $holds }
class-column-holds =
    { $content ->
        [names]
            { $isOn ->
                [yes] nombres
               *[no] palabras
            }
        [empty] en blanco
        [numbers] números
        [addresses] direcciones
        [codes] códigos
        [repeats] repeticiones
       *[text] texto
    }
more-rows = Ver más filas
names-layout = Leer como
layout-list = una lista
layout-table = una persona por fila
layout-cells = una persona por celda

class-file-workbook = «{ $file }» es un libro de hojas de cálculo o un documento, no texto. Ábrelo, copia los nombres y pégalos aquí, o guárdalo como CSV.
class-file-pdf = «{ $file }» es un PDF. Ábrelo, copia los nombres y pégalos aquí, o exporta la lista como CSV.
class-file-markup = «{ $file }» es una página web, XML o texto enriquecido. Ábrelo, copia los nombres y pégalos aquí, o guárdalo como CSV.
class-file-not-text = «{ $file }» no es un archivo de texto. Elige un archivo CSV, TSV o de texto, o pega aquí los nombres.
class-file-too-large = «{ $file }» es demasiado grande: un archivo puede tener hasta 2 MB. Copia solo los nombres y pégalos aquí.
class-file-unreadable = No se pudo leer «{ $file }». Comprueba que sea un archivo de este dispositivo y elígelo de nuevo.
class-file-empty = El archivo «{ $file }» está vacío.
class-file-lost-letters = Parece que se perdieron algunas letras al guardar este archivo. Guárdalo de nuevo como «CSV UTF-8» o pega los nombres.
class-file-letters =
    { $isSure ->
        [yes] Si las letras se ven mal, elige otra codificación.
       *[no] No está claro qué codificación tiene este archivo. Elige la que se vea bien.
    }
class-file-encoding = { $sample } · { $name }
encoding-windows-1252 = Occidental (Windows-1252)
encoding-macintosh = Occidental (Mac)
encoding-ibm850 = Occidental (MS-DOS)
encoding-windows-1250 = Centroeuropeo (Windows-1250)
encoding-windows-1254 = Turco (Windows-1254)
encoding-windows-1257 = Báltico (Windows-1257)
encoding-windows-1251 = Cirílico (Windows-1251)
encoding-koi8-r = Cirílico (KOI8-R)
encoding-ibm866 = Cirílico (MS-DOS)
encoding-windows-1253 = Griego (Windows-1253)
encoding-gbk = Chino simplificado (GBK)
encoding-big5 = Chino tradicional (Big5)
encoding-shift-jis = Japonés (Shift-JIS)
encoding-euc-jp = Japonés (EUC-JP)
encoding-euc-kr = Coreano (EUC-KR)
encoding-windows-1255 = Hebreo (Windows-1255)
encoding-windows-1256 = Árabe (Windows-1256)
encoding-windows-874 = Tailandés (Windows-874)
encoding-utf-8 = Unicode (UTF-8)

save-class = Guardar la clase
saved-classes =
    .aria-label = Clases guardadas
saved-label = Clase { $number }
saved-label-box = Nombre de la clase
saved-size =
    { $count ->
        [one] 1 nombre
       *[other] { $count } nombres
    }
saved-done = Se guardó como «{ $label }».
saved-without-absences = Las ausencias no se guardan.
saved-rename = Renombrar
    .aria-label = Renombrar { $label }
saved-delete = Eliminar
    .aria-label = Eliminar { $label }
saved-deleted =
    { GIVEN($label) ->
        [yes] Se eliminó «{ $label }».
       *[no] Se eliminó la clase.
    }
undo-delete = Deshacer
saved-fault-damaged = Esta clase guardada está dañada.
saved-fault-newer = Esta clase se guardó con una versión más reciente.
saved-show = Ver su texto
saved-trouble-full = No se guardó: el almacenamiento de este navegador está lleno. Elimina una clase guardada e inténtalo de nuevo. No se perdió nada.
saved-trouble-blocked = No se guardó: este navegador bloquea el almacenamiento para esta página. Conserva la lista en un archivo. No se perdió nada.
saved-trouble-gone = Esa clase se eliminó en otra pestaña.
