## Citing

cite-tools = Citer
cite-paper = Yunier Bello-Cruz et Roy Quintero-Contreras, « Analytical Study and Efficient Evaluation of the Josephus Function », <cite>Journal of Integer Sequences</cite> 27 (2024), Article 24.3.8.
cite-journal = Dans la revue
cite-preprint = arXiv:2303.15457
cite-site = Ce site est <cite>Josephus</cite>, version { $version }, par les contributeurs de Josephus.
copy-bibtex = Copier les deux en BibTeX
copied-bibtex = BibTeX copié.
