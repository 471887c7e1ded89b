// `npm start [-- FOLDER --switches]`
import { openApp } from "./open-app.mjs";
import { hasDisplay } from "./programs.mjs";
import { setUp } from "./set-up.mjs";

setUp({ window: hasDisplay() });
// npm runs scripts in the checkout, and says in INIT_CWD where the user typed the command.
openApp(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd());
