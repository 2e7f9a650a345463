// The plot's rarer controls.
import { attributesOf, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { Button } from "#ui/Button.tsx";
import { Check, KeyCheck } from "#ui/Check.tsx";
import { scrollIntoView } from "#ui/landmarks.ts";
import { PrintButton } from "#ui/PrintDialog.tsx";
import { KeySelect } from "#ui/Select.tsx";
import { KeyBox } from "#ui/TextBox.tsx";
import { Jumps } from "./Jumps.tsx";
import { resetZoom, zoomIn, zoomOut } from "./moves.ts";
import { isPrintable, plotFigure } from "./PlotExports.tsx";
import { isPlottable } from "./plotted.ts";
import { isListening, setSoundsWalk, soundsWalk, toggleListening } from "./sound.ts";
import { valuesTitle } from "./ValuesCard.tsx";

export const PlotTools = ({ hidden }: { hidden: boolean }) => (
  <div id="plot-more" hidden={hidden}>
    <div class="row">
      <KeySelect
        name="scale"
        options={["linear", "log", "ratio"]}
        labelOf={(scale) => say(`scale-${scale}`)}
        {...attributesOf("scale")}
      />
      <Button id="zoom-out" message="zoom-out" onClick={zoomOut}>
        −
      </Button>
      <Button id="zoom-in" message="zoom-in" onClick={zoomIn}>
        +
      </Button>
      <Button id="zoom-reset" message="zoom-reset" icon="restart" onClick={resetZoom} />
    </div>
    <Jumps />
    <div class="row">
      <label for="compare">{phrase("compare-label")}</label>
      <KeyBox name="compare" holds="list" placeholder="4, 5, 10" />
    </div>
    <KeyCheck
      id="show-values"
      name="values"
      message="show-values-label"
      onChange={() => scrollIntoView(valuesTitle)}
    />
    <div class="row">
      <Button
        id="listen"
        icon={isListening.value ? "pause" : "play"}
        message={isListening.value ? "stop-listening" : "listen"}
        disabled={!isPlottable.value}
        onClick={toggleListening}
      />
      <Check
        id="sounds-walk"
        message="sounds-walk"
        checked={soundsWalk.value}
        onChange={setSoundsWalk}
      />
    </div>
    <PrintButton id="export-plot" figure={plotFigure} disabled={!isPrintable.value} />
  </div>
);
