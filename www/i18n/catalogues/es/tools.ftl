## More tools

tools-title = Más opciones
tools-close = Cerrar
language =
    .aria-label = Idioma
language-note = Traducción de un modelo de lenguaje, sin revisar por hablantes nativos. Para corregirla, edita www/i18n/catalogues/es.ftl y envía el cambio a quienes mantienen el sitio.
projector = Modo proyector
rule-tools = Reglas propias
start-label = Asiento que dice «uno»
first-out-label = O el primero en salir
remain-label = Cuántos quedan
skip-count-label = Saltar <i>s</i>, con <i>k</i> = <i>s</i> + 1
skip-label = Decir «saltar s», no «una de cada k»
reverse-label = Sentido antihorario
zero-label = Numerar asientos desde 0
standard-rules = Reglas estándar
question-tools = Haz otra pregunta
ask-m-label = ¿Quién sale en el puesto <i>m</i>?
ask-seat-label = ¿Cuándo sale el asiento <i>s</i>?
ask-last-label = ¿Cuáles son los últimos?
ask-last = cuántos
ask-save-label = ¿Qué <i>k</i> salva el asiento <i>s</i>?
ask-nth-label = ¿Cuál es el <i>i</i>-ésimo punto fijo?
share-tools = Compartir y exportar
copy-link = Copiar enlace
copy-embed = Copiar código HTML
share-names-label = Incluir los nombres en el enlace
exports =
    .aria-label = Descargas
export-plot-png = Gráfica PNG
export-plot-svg = Gráfica SVG
export-circle-png = Círculo PNG
export-circle-gif = Círculo GIF
save-gif = Guardar como GIF
gif-failed = No se pudo crear el GIF. Recarga la página y vuelve a intentarlo.
export-values = Valores CSV
export-order = Orden CSV
download-offline = Descarga este sitio en un solo archivo.
offline-note = Funciona sin conexión.
skip-count-name = El número de personas que se saltan
projector-keys = Espacio: jugar. Flechas, RePág y AvPág: paso a paso.
projector-lesson-keys = Espacio: jugar. El mando o las flechas avanzan paso a paso, y luego pasan de ficha.
projector-teach-keys = Avanza con el mando para empezar la lección.
projector-refused = Este navegador no permitió la pantalla completa. El modo proyector está activo sin ella.
projector-escape = Pulsa Esc para salir de la pantalla completa.
reply-m =
    { $remain ->
        [0] El asiento { $seats }
        [1] El asiento { $seats }. Es el que queda al final.
       *[other] El asiento { $seats }, si la cuenta sigue. Es uno de los { $remain } que quedan.
    }
reply-seat =
    { $remain ->
        [0] Su puesto en el orden de salida es el { $number }
        [1] Su puesto en el orden de salida es el { $number }. Es el que queda al final.
       *[other] Su puesto en el orden de salida es el { $number }, si la cuenta sigue. Es uno de los { $remain } que quedan.
    }
reply-last =
    { $count ->
        [one] El asiento { $seats }
       *[other] Los asientos { $seats }, en orden de salida
    }
reply-save = El menor es k = { $number }
reply-nth = El punto fijo número { $index } de { $function } es { $number }
copied-link = Enlace copiado.
copied-embed = Código HTML copiado, listo para insertar.
link-is-local = Apunta a esta copia de la página, así que solo funciona en este equipo.
embed-title = El problema de Josefo
export-no-png = Este navegador no pudo crear el PNG.
export-order-too-long = n debe ser como máximo { $most } para que el orden quepa en una hoja de cálculo.
