/** The script of every worker. */
import { listen } from "./engine/worker.ts";

if (self.name === "questions") import("./questions/worker.ts");
else listen();
