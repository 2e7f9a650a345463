## Teach, the teacher’s notes, and homework

teach-lead = Una lección de 45 minutos, a partir de 11 años. Basta con saber contar y duplicar.
class-title = Sienta a tu clase
class-lead = Con los nombres, tu clase se sienta en el círculo. La lección también funciona sin ellos.
papers-title = Imprime
papers-lead = La guía te dice qué hacer y qué preguntar, y da las respuestas. La hoja de trabajo es una página por estudiante.
worksheet-link = Hoja de trabajo
own-worksheet-link = Hoja para el juego que elegiste
give-title = Da la lección
give-lead = La pantalla muestra solo lo que ve la clase: una pregunta y una imagen. Puedes recorrerla entera con un mando. «{ projector }» la pone a pantalla completa.
start-lesson = Empezar la lección
lesson-contents =
    .aria-label = Las fichas de la lección
teach-homework-title = Pon deberes
homework-set-label = Serie n.º
homework-for-teachers = Toda la clase recibe los mismos diez círculos, y una tarjeta de resultados para enseñarte. Otro número da otros círculos. No se envía nada a un servidor, así que es práctica y no un examen.
homework-title = Deberes
homework-for-pupils = Escanea el código y elige tu asiento en diez círculos.
homework-qr =
    .aria-label = Código QR del enlace de los deberes
homework-local = La clase no puede abrir esta dirección: solo existe en este equipo. Para obtener una que sí, abre este sitio en la web.
offline-title = ¿Sin red en el aula?
offline-lead = Todo el sitio cabe en un archivo. Llévalo en una memoria USB y ábrelo en cualquier navegador.
offline-already = Esta copia es todo el sitio en un archivo, y no la necesita.
offline-file = Descargar el archivo
slides-title = Para tus diapositivas
slides-lead = Guarda el juego de «{ view-explore }» como una imagen que se mueve sola. También las pruebas de «{ why }».
back-to-teach = Volver a «{ view-teach }»
notes =
    .aria-label = Guía docente
notes-title = Guía docente
notes-lead =
    La clase descubre dónde sentarse para quedar al final, y por qué. Abajo, cada pregunta va seguida de su respuesta. { $class ->
        [yes] Las respuestas son para tu clase de { $pupils }, sin ausencias.
       *[no] Si sientas a tu clase antes de imprimir, las respuestas serán para ella.
    }
notes-controls = <b>Un mando</b> o las flechas avanzan por la imagen y, al terminar, pasan de ficha. Espacio: jugar. <b>Para votar,</b> toca un asiento y escribe el número de manos. La votación se cierra al empezar el juego.
notes-minutes = { $minutes } min
notes-homework = Deberes: serie { $set }
