/** The page's script is stored deflated, which halves the file. This short one starts it. */
import { inflateSync, strFromU8, strToU8 } from "fflate";

const packed = atob(document.getElementById("packed")?.textContent ?? "");
const script = document.createElement("script");
script.id = "script";
// The security policy lets it run only because it knows this very text's hash.
script.textContent = strFromU8(inflateSync(strToU8(packed, true)));
document.body.append(script);
