## Class names

name-tools = Lista de la clase
names-box =
    .aria-label = La lista de la clase
    .placeholder = Pega nombres o una hoja de cálculo, o suelta aquí un archivo
names-file = Elegir archivo
clear-names = Borrar
names-private =
    { $outlastsReload ->
        [yes] Los nombres nunca salen de este dispositivo. Siguen en esta pestaña, aunque el navegador la restaure más tarde, hasta que pulses «{ clear-names }».
       *[no] Los nombres nunca salen de este dispositivo. Este navegador no los conserva, así que se pierden al recargar.
    }
saved-private = Quien use este navegador puede abrir las clases guardadas. El navegador puede borrarlas, como hace Safari tras siete días sin visitas: guarda también un archivo.
saved-private-in-folder = Esta página se abrió desde un archivo, así que otras páginas abiertas desde archivos podrían leer las clases que guardes.
names-count =
    { $count ->
        [one] Se leyó 1 nombre.
       *[other] Se leyeron { $count } nombres.
    }
names-left-out =
    { $rows ->
        [one] Queda 1 fila sin usar.
       *[other] Quedan { $rows } filas sin usar.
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
names-some =
    { $more ->
        [0] { $names }
       *[other] { $names }; y { $more } más
    }
names-doubt-layout = No está claro cómo está organizada la lista. Revisa las celdas resaltadas.
names-doubt-sheet = Este libro tiene varias hojas. ¿Es esta la correcta?
names-doubt-left-out = Sin usar, pero podría ser de la clase: { $names }.
names-doubt-unlike = No se parece a los demás nombres: { $names }.
names-doubt-several = Podría ser más de un nombre: { $names }.
names-doubt-role = Otra columna distingue del resto a: { $names }.
names-doubt-repeated = Aparece más de una vez: { $names }.
confirm-names = Los nombres están bien
drop-repeats =
    { $count ->
        [one] Quitar 1 repetido
       *[other] Quitar { $count } repetidos
    }
names-unread-choices = Los nombres se abrieron sin esta parte del enlace, que no se pudo leer: { $keys }.
refusal-too-much-text = La lista de la clase es demasiado larga: puede tener hasta 2 MB de texto. Copia solo las columnas de nombres.
refusal-too-many-names = La lista de la clase es demasiado larga: puede tener hasta 10.000 nombres.
refusal-name-too-long = El nombre número { $place } de la lista de la clase tiene más de 100 caracteres: pon cada nombre en su propia línea.

register-hint = Pulsa un nombre para marcar su ausencia.
register-edit-hint = Cambia, añade o quita nombres.
edit-names = Editar
edit-names-done = Listo
pupil-name = Nombre { $place }
pupil-remove = ×
    .aria-label = Quitar a { $name }
add-name =
    .aria-label = Añadir un nombre
    .placeholder = Añadir un nombre
names-read =
    .aria-label = Los nombres leídos
absent-title = Ausentes
shuffle-names = Mezclar
unshuffle-names = Orden de la lista
first-names = Sin apellidos

names-check = Elige qué celdas son nombres
names-pick-hint =
    { $isTable ->
        [yes] Pulsa una celda, una fila o una columna para usarla o dejarla.
       *[no] Pulsa una celda para usarla o dejarla.
    }
names-frame =
    .aria-label = Las filas y columnas leídas
class-row = Fila { $row }
class-column = Columna { $column }
more-rows = Ver más filas
names-split = Separar por
split-list = puntuación e «y»
split-lines = líneas solamente
split-spaces = cada espacio
split-gaps = espacios anchos
split-tabs = tabulaciones
split-commas = comas
split-semicolons = punto y coma
split-bars = barras verticales
split-dashes = guiones y dos puntos
split-numbers = números y marcas
names-order = Columnas
order-joined = unidas en un nombre
order-down = una tras otra
order-across = leídas fila a fila
order-pairs = unidas de dos en dos
names-sheet = Hoja

class-file-workbook = «{ $file }» es un libro o un documento que no se puede abrir aquí. Ábrelo, copia los nombres y pégalos aquí, o guárdalo como CSV o .xlsx.
class-file-workbook-too-large = «{ $file }» es demasiado grande: un libro puede tener hasta 10 MB descomprimido y 2 millones de celdas. Copia solo los nombres y pégalos aquí.
class-file-no-workbook-reader = No se pudo cargar la parte de la página que abre los libros. Recarga la página, o copia los nombres de «{ $file }» y pégalos aquí.
class-file-pdf = «{ $file }» es un PDF. Ábrelo, copia los nombres y pégalos aquí, o exporta la lista como CSV.
class-file-markup = «{ $file }» es una página web, XML o texto enriquecido. Ábrelo, copia los nombres y pégalos aquí, o guárdalo como CSV.
class-file-not-text = «{ $file }» no es un archivo de texto. Elige un archivo CSV, TSV o de texto, o pega aquí los nombres.
class-file-too-large = «{ $file }» es demasiado grande: un archivo puede tener hasta 2 MB. Copia solo los nombres y pégalos aquí.
class-file-unreadable = No se pudo leer «{ $file }». Comprueba que sea un archivo de este dispositivo y elígelo de nuevo.
class-file-empty = El archivo «{ $file }» está vacío.
class-file-damaged = Una clase de «{ $file }» está dañada y no se abrió.
class-file-newer = Una clase de «{ $file }» se guardó con una versión más reciente y no se abrió.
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
export-classes = Guardar en un archivo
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
saved-imported =
    { $count ->
        [one] La clase del archivo ya está guardada en este navegador.
       *[other] Las { $count } clases del archivo ya están guardadas en este navegador.
    }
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
