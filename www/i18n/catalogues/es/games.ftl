## Other games

game-tools = Juego
change-game = Cambiar
    .aria-label = Cambiar de juego
game-name-standard = Sale una de cada k
game-name-rhyme = Rima de sorteo
game-name-cards = Truco de cartas
game-name-lives = Varias vidas
game-name-list = Lista de cuentas
game-name-grow = Cuenta creciente
game-name-primes = Números primos
game-name-held = Cada cual con su número
game-name-opposite = Quien está enfrente
game-about-standard = El juego estándar: se cuenta hasta <i>k</i>, y sale quien dice ese número.
game-about-rhyme = Cada persona dice una palabra, y sale quien dice la última.
game-about-cards = Reparte una carta y pon la siguiente debajo del mazo, de modo que salgan en el orden 1, 2, 3, …
game-about-lives = Quien dice <i>k</i> pierde una vida, y solo sale cuando no le queda ninguna.
game-about-list = Cada turno usa la siguiente cuenta de una lista, y una cuenta negativa invierte el sentido.
game-about-grow = La primera cuenta es <i>k</i>, y en cada turno se le suma la misma cantidad.
game-about-primes = Las cuentas son los números primos: 2, 3, 5, 7, 11, …
game-about-held = La primera cuenta es <i>k</i>; después, es el número que tiene la persona a quien le acaba de tocar.
game-about-opposite = Por turnos, cada persona hace salir a quien tiene enfrente.
rhyme-label = Tu rima; _ une dos palabras en una
rhyme-example = Una, dola, tela, catola
rhyme-beats = Los tiempos de la rima
counts-label = Cuentas, como 3, −3 o 2, 1
held-label = Sus números, desde el primer asiento
grow-label = Sumar por turno
lives-label = Vidas
deal-first-label = Repartir primero la carta de arriba
tagline-any-game = <i>n</i> personas en círculo. ¿Quién queda al final?
k-label-first = 1.ª cuenta
game-contradiction = «{ $first }» y «{ $second }» no se pueden combinar en un juego: borra una de las dos opciones.
game-reaches-zero = Esa cuenta sería 0 en el turno { $turn }, y con 0 no se llega a nadie. Elige una que crezca o que se salte el 0.
game-no-first-out = Si cada cual tiene su número y además hay varias vidas, no se puede elegir el primer asiento en salir. Indica el asiento que dice «uno».
papers-game-only = Esta vista trata del juego estándar, con una cuenta que siempre es { $k } y una vida por persona, y no del tuyo.
lesson-papers-game = Esta ficha trata del juego estándar, y sus respuestas no valen para el tuyo. La siguiente ficha vuelve al estándar.
use-papers-game = Usar el juego estándar
question-papers-game = Esta pregunta es solo para el juego estándar, donde la cuenta siempre es k y hay una sola vida.
game-rule-from-zero = Los asientos se numeran desde 0.
game-rule-opening =
    El asiento { $seat } { $leavesFirst ->
        [yes] sale primero
       *[no] empieza
    }, y se avanza en sentido { $reverse ->
        [yes] antihorario
       *[no] horario
    }.
game-rule-list =
    { $length ->
        [1] La cuenta siempre es { $counts }.
       *[other] Las cuentas son { $counts }, una y otra vez.
    }
game-rule-grow = Las cuentas son { $counts }, y así sucesivamente.
game-rule-primes = Las cuentas son los primos: 2, 3, 5, 7, y así sucesivamente.
game-rule-held =
    Números de los asientos: { $held }{ $isRepeated ->
        [yes] , repetidos por todo el círculo
       *[no] { "" }
    }. La primera cuenta es { $first }, y cada una de las demás es el número que tiene el asiento al que le acaba de tocar.
game-rule-rhyme =
    Cada cual dice una palabra de «{ $opening }{ $isCut ->
        [yes] …
       *[no] { "" }
    }», lo que equivale a contar hasta { $count }.
game-rule-negative = Una cuenta negativa va en sentido contrario.
game-rule-fate =
    { $isRhyme ->
        [yes] Quien dice la última palabra
       *[no] El asiento al que le toca
    } { $lives ->
        [1] sale.
       *[other] pierde una de sus { $lives } vidas, y sale cuando las pierde todas.
    }
game-rule-opposite =
    { $leavesFirst ->
        [yes] El asiento { $seat } sale primero. En
       *[no] Desde el asiento { $seat }, en
    } sentido { $reverse ->
        [yes] antihorario
       *[no] horario
    } y por turnos, cada cual hace salir a la persona de enfrente, o a la primera si hay dos.
game-rule-dealing =
    { $under ->
        [0] Reparte las cartas desde arriba.
        [one]
            { $dealsFirst ->
                [yes] Reparte la carta de arriba, pasa la siguiente abajo y repite.
               *[no] Pasa abajo la carta de arriba, reparte la siguiente y repite.
            }
       *[other]
            { $dealsFirst ->
                [yes] Reparte la carta de arriba, pasa { $under } abajo, de una en una, y repite.
               *[no] Pasa abajo { $under } cartas de arriba, de una en una, reparte la siguiente y repite.
            }
    }
game-rule-cards = Cada asiento es un lugar del mazo, contando desde arriba, y su carta se reparte cuando el asiento sale.
game-rule-remain = El juego termina cuando quedan { $remain }.
moment-lost-life =
    El asiento { $seat } perdió una vida y le { $lives ->
        [one] queda 1
       *[other] quedan { $lives }
    }.
moment-next-count =
    El asiento { $seat } empieza a contar hasta { $count }, en sentido { $clockwise ->
        [yes] horario
       *[no] antihorario
    }.
pattern-of-turns = La regla «con una persona más, el asiento final avanza k» es del juego estándar. Aquí todavía puedes razonar hacia atrás: empieza solo con la última persona y vuelve a colocar a las demás, de la última que salió a la primera, cada una donde terminó la cuenta de su turno.
pattern-of-seats = La regla «con una persona más, el asiento final avanza k» es del juego estándar. Aquí cada turno depende de dónde se sienta cada cual, así que este sitio halla cada asiento final jugando la partida.
pattern-of-opposite = La regla «con una persona más, el asiento final avanza k» es del juego estándar. Aquí, sin reglas propias, el asiento n queda al final cuando n es una potencia de 3. Después, el asiento final va siendo 1, 2, 3, … hasta que n se duplica, y luego sube de dos en dos.
plot-key-of-game = <i>L</i>(<i>n</i>) es el asiento final de tu juego. En un punto rojo, queda al final el propio asiento <i>n</i>.
plot-game-stops = En este juego, cada punto exige jugar una partida entera, así que la gráfica termina en n = { $most }.
plot-game-house-rules = La gráfica no tiene en cuenta tus reglas propias.
plot-game-no-compare = Solo se pueden comparar valores de k en el juego estándar.
export-game-values-too-far = Los valores de este juego llegan hasta n = { $most }. Reduce «Hasta».
picture-game-diagonal = L = n
picture-count-to = cuenta hasta { $count }
picture-places-on =
    { $count ->
        [one] a 1 lugar
       *[other] a { $count } lugares
    }
picture-word = «{ $word }»
picture-seat =
    { GIVEN($name) ->
        [yes] { $name }
       *[no] Asiento { $seat }
    }
picture-points-across = señala enfrente
picture-is-opposite = está enfrente
picture-loses-life =
    { GIVEN($name) ->
        [yes] { $name } pierde una vida
       *[no] el { $seat } pierde una vida
    }
picture-lost-life =
    { GIVEN($name) ->
        [yes] { $name } perdió una vida
       *[no] el { $seat } perdió una vida
    }
picture-cards =
    { $count ->
        [one] 1 carta
       *[other] { $count } cartas
    }
picture-in-a-stack = en un mazo
picture-dealt = sale la carta { $card }
stack-title = El mazo, desde arriba
stack-too-tall = El mazo se muestra hasta con { $most } cartas. Si hay más, está en el CSV del orden.
sheet-next-turn = Cada nueva cuenta empieza por la persona siguiente, en el sentido de esa cuenta.
sheet-rhyme = La rima es «{ $rhyme }».
sheet-fixed = ¿Para qué valores de n de tu tabla queda al final el propio asiento n?
sheet-open-pattern = ¿Puedes hallar el asiento final sin jugar toda la partida? Explica qué has probado.
sheet-stack = Coloca las cartas del 1 al n en un mazo, desde arriba, de modo que se repartan en orden. Hazlo para n = { $sizes }.
sheet-stack-answer = n = { $n }: { $cards }
