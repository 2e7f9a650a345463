## Citing

cite-tools = Cite
cite-paper = Yunier Bello-Cruz and Roy Quintero-Contreras, “Analytical Study and Efficient Evaluation of the Josephus Function”, <cite>Journal of Integer Sequences</cite> 27 (2024), Article 24.3.8.
cite-journal = At the journal
cite-preprint = arXiv:2303.15457
cite-site = This site is <cite>Josephus</cite>, version { $version }, by the Josephus contributors.
copy-bibtex = Copy BibTeX for both
copied-bibtex = BibTeX copied.
