/** One script is both the page and its workers, so the file holds the core only once. */
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/shell.css";

if (typeof document !== "undefined") import("./shell.tsx").then(({ showPage }) => showPage());
else if (self.name === "questions") import("./questions/worker.ts");
else import("./engine/worker.ts").then(({ listen }) => listen());
