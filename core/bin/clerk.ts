import { launch } from "./command-launcher";

launch("clerk");
