## Citing

cite-tools = Citar
cite-paper = Yunier Bello-Cruz y Roy Quintero-Contreras, «Analytical Study and Efficient Evaluation of the Josephus Function», <cite>Journal of Integer Sequences</cite> 27 (2024), Article 24.3.8.
cite-journal = En la revista
cite-preprint = arXiv:2303.15457
cite-site = Este sitio es <cite>Josephus</cite>, versión { $version }, de los colaboradores de Josephus.
copy-bibtex = Copiar ambos en BibTeX
copied-bibtex = BibTeX copiado.
