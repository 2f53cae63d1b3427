import "@fontsource-variable/instrument-sans/wght.css";
import "@fontsource-variable/source-serif-4/wght.css";
import "./styles/base.css";
import "./styles/shell.css";
import "./styles/controls.css";
import "./styles/switch.css";
import "./styles/watch.css";
import "./styles/swarm.css";
import "./styles/convergence.css";
import "./styles/loadings.css";
import { render } from "preact";
import { App } from "./shell/App";
import { launch } from "./state/launch";

render(<App />, document.getElementById("app") ?? document.body);
void launch();
