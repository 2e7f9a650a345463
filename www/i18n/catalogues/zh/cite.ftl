## Citing

cite-tools = 引用
cite-paper = Yunier Bello-Cruz and Roy Quintero-Contreras, “Analytical Study and Efficient Evaluation of the Josephus Function”, <cite>Journal of Integer Sequences</cite> 27 (2024), Article 24.3.8.
cite-journal = 期刊页面
cite-preprint = arXiv:2303.15457
cite-site = 本站：<cite>Josephus</cite> { $version } 版，由 Josephus 贡献者制作。
copy-bibtex = 复制论文和本站的 BibTeX
copied-bibtex = 已复制 BibTeX。
