// The top of the page: its name, the ways in, and the menus.
import { attributesOf, say } from "#i18n/catalogue.ts";
import { phrase } from "#i18n/markup.tsx";
import { currentView } from "#state/derived.ts";
import { isPapersGame } from "#state/game.ts";
import { state } from "#state/values.ts";
import { views } from "#state/views.ts";
import { Link } from "#ui/Link.tsx";
import { Menu } from "#ui/Menu.tsx";
import { Examples } from "../features/examples/Examples.tsx";
import { LanguageMenu } from "../features/language/LanguageMenu.tsx";
import { LeaveProjector } from "../features/projector/Projector.tsx";
import "./masthead.css";
import { ToolsToggle } from "./Tools.tsx";

const linksIn = (menu: "main" | "research") =>
  Object.entries(views)
    .flatMap(([view, { link }]) => (link?.menu === menu ? { view, ...link } : []))
    .filter(({ view, isOnlyWhileShown }) => !isOnlyWhileShown || view === currentView.value)
    .sort((a, b) => a.place - b.place)
    .map(({ view }) => (
      <Link
        key={view}
        // A link to another view is no longer a guess, which would hide that view.
        to={{ view, ...(state.predict && view !== "explore" && { predict: "" }) }}
        aria-current={view === currentView.value ? "page" : undefined}
      >
        {say(`view-${view}`)}
      </Link>
    ));

/** Skips the masthead. A link to an id would replace the fragment, which holds the state. */
function SkipLink() {
  function skip(event: MouseEvent) {
    event.preventDefault();
    document.querySelector("main")?.focus();
  }
  return (
    <a id="skip-link" href="#main" onClick={skip}>
      {say("skip-link")}
    </a>
  );
}

export const Masthead = () => (
  <header class="masthead">
    <SkipLink />
    <h1>Josephus</h1>
    <nav
      id="views"
      hidden={state.predict && currentView.value === "explore"}
      {...attributesOf("views")}
    >
      {linksIn("main")}
      <Menu
        id="research"
        message="view-research"
        aria-current={views[currentView.value].link?.menu === "research" || undefined}
      >
        {linksIn("research")}
      </Menu>
    </nav>
    <div class="menus">
      <Examples />
      <LeaveProjector />
      <LanguageMenu />
      <ToolsToggle />
    </div>
    <p class="tagline">{phrase(isPapersGame.value ? "tagline" : "tagline-any-game")}</p>
  </header>
);
