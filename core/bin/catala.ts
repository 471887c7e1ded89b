import { launch } from "./command-launcher";

launch("catala");
