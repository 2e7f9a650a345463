### Spanish. A model's translation of en.ftl, which no native speaker has reviewed.

## Joints

ordinal = { $place }.º
between-sentences = { " " }
between-items = ,{ " " }
between-long-items = ;{ " " }
list-ending = { $earlier } y { $last }
named-seat = { $seat } ({ $name })

## The page

page-title = Josephus: ¿quién queda al final?
page-description = Mira y calcula la función de Josefo: n personas en círculo, y sale una de cada k. Exacta incluso si n tiene un millón de cifras.
needs-script = Esta página necesita JavaScript y WebAssembly.
loading = Cargando…
failure-files = La página no ha podido cargar sus archivos. Comprueba la conexión y vuelve a cargarla.
tagline = <i>n</i> personas en círculo. Sale 1 de cada <i>k</i>. ¿Quién queda?
skip-link = Saltar los menús
views =
    .aria-label = Vistas
view-explore = Explorar
view-challenge = Reto
view-code = Código
view-teach = Enseñar
view-research = Investigar
view-atlas = Atlas
view-fixed-points = Puntos fijos
view-algorithms = Algoritmos
view-theory = Por qué
leave-projector = Salir del proyector
tools-toggle = Más opciones
failure-not-loaded = La página no pudo cargar su motor de WebAssembly ({ $cause }). Recarga la página.
failure-language = No se ha podido cargar el idioma «{ $language }». Revisa la conexión; la página sigue intentándolo.
failure-no-wasm = WebAssembly está desactivado en este navegador, y la página lo necesita. Puede deberse a un ajuste de seguridad más estricto o al modo de aislamiento: permite allí este sitio, o consulta a quien administre este dispositivo.
failure-no-simd = El WebAssembly de este navegador no tiene SIMD, y la página lo necesita. Actualiza el navegador. Si ya está al día, la causa son sus ajustes de seguridad o un procesador muy antiguo.
address-too-long = { $what } ocupa demasiado para un enlace, así que no aparece en la dirección. Se conserva mientras esta pestaña siga abierta.

## Shared controls

press-enter = Pulsa Enter para usar lo que escribiste.
work-progress = Progreso
work-running = Calculando…
    .button = Cancelar
work-cancelled = Cancelado.
    .button = Reintentar
number-length = ({ $digits } cifras)
copy = Copiar
copied-number = Número copiado.
download = Descargar
download-in-frame = Guardando { $fileName }. Si no llega ningún archivo, el sitio que contiene este marco bloquea las descargas: usa «Copiar» o abre esta página en su propia pestaña.
copy-by-hand-label = Este navegador no permitió usar el portapapeles. Copia el texto desde aquí.
copy-by-hand-close = Cerrar
