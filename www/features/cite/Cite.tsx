// How to cite the paper and this site. CITATION.cff says the same.
import { say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { Button } from "#ui/Button.tsx";
import { Fold } from "#ui/Card.tsx";
import { copy } from "#ui/transfer.tsx";
import { version } from "#wasm";

const JOURNAL = "https://cs.uwaterloo.ca/journals/JIS/VOL27/Cruz/cruz4.html";

const bibtex = () => `@article{BelloCruzQuinteroContreras2024,
  author  = {Bello-Cruz, Yunier and Quintero-Contreras, Roy},
  title   = {Analytical Study and Efficient Evaluation of the {Josephus} Function},
  journal = {Journal of Integer Sequences},
  volume  = {27},
  year    = {2024},
  note    = {Article 24.3.8},
  eprint  = {2303.15457},
  archiveprefix = {arXiv},
  url     = {${JOURNAL}}
}

@misc{JosephusSoftware,
  author = {{The Josephus contributors}},
  title  = {Josephus},
  year   = {2026},
  note   = {Software, version ${version()}}
}
`;

export const Cite = () => (
  <Fold id="cite-tools" message="cite-tools">
    <p>{phrase("cite-paper")}</p>
    <p class="row">
      <a href={JOURNAL} rel="noreferrer">
        {say("cite-journal")}
      </a>
      <a href="https://arxiv.org/abs/2303.15457" rel="noreferrer">
        {say("cite-preprint")}
      </a>
    </p>
    <p id="cite-site">{phrase("cite-site", { version: version() })}</p>
    <Button
      id="copy-bibtex"
      message="copy-bibtex"
      onClick={() => copy(bibtex(), "copied-bibtex")}
    />
  </Fold>
);
