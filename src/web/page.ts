/** The script of the page itself. */
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/shell.css";
import { showPage } from "./shell.tsx";

showPage();
