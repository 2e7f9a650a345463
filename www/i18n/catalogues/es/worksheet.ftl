## The worksheet

print = Imprimir
with-key-label = Añadir soluciones
sheet =
    .aria-label = Hoja de trabajo
sheet-key =
    .aria-label = Soluciones
sheet-title = ¿Quién queda al final?
sheet-key-title = Soluciones
sheet-name = Nombre: ____________________
sheet-rule = El asiento 1 dice «uno», se cuenta en sentido horario y { rule-count }. Después, el asiento siguiente dice «uno».
sheet-play = Juega en cada círculo. Tacha los asientos a medida que salen.
sheet-ring = Un círculo de { $size } asientos
sheet-ring-blank = Asiento final: ______
sheet-ring-answer = Orden: { $order }. Asiento final: { $seat }
sheet-tabulate = Reparte el trabajo con tu grupo y anota el asiento final para n personas.
sheet-pattern = ¿Qué le pasa al asiento final cuando se añade una persona?
sheet-predict = Sin jugar, predice el asiento final para n = { $sizes }.
sheet-prediction = n = { $n }: asiento { $seat }
sheet-why = ¿Por qué funciona tu regla? Pista: mira el círculo justo después de que salga la primera persona.
