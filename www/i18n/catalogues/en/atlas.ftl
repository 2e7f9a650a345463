## The atlas

atlas-title = The last seat for every <i>n</i> and <i>k</i>
atlas-lead = Each cell is one game: the higher the number of its last seat, the lighter the cell. <b>Waves</b> roll along the bottom, where <i>k</i> is small, and a <b>ridge</b> rises along <i>n</i> = <i>k</i>. Between them the last seat jumps about, and the colours are faded. In a <fixed>red</fixed> cell, seat <i>n</i> itself is last. Choose any cell to take its <i>n</i> and <i>k</i>.
atlas =
    .aria-label = Atlas of the last seat, with n across and k up. The arrows walk the cells; with Shift they pan. Plus and minus zoom, and 0 resets.
    .aria-roledescription = plot
atlas-numbers = Show numbers
atlas-play = Play this game
left-label = <i>n</i> from
across-label = Columns
bottom-label = <i>k</i> from
up-label = Rows
atlas-cell = n = { $n }, k = { $k }
atlas-window = Showing n from { $left } to { $right }, and k from { $bottom } to { $top }.
atlas-paper = Each row is one Josephus function, <i>J</i>, as studied in the paper by Bello-Cruz and Quintero-Contreras (2024). The red cells are its fixed points.
atlas-limits = The atlas reaches n = { $n } and k = { $k }, and shows up to { $side } cells each way. Where both are large, it fills in slowly.
atlas-standard-rules = The atlas shows the standard game, not your house rules.
