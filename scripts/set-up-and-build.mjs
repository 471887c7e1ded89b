// `npm run build`
import { setUp } from "./set-up.mjs";

setUp();
