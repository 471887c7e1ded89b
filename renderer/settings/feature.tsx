// The user's own settings: language, theme and zoom.
import { on } from "../bridge";
import { useApp } from "../project/store";
import { showDialog } from "../ui/dialog";
import { useLocale } from "../ui/locale";
import type { Feature } from "../workbench/feature";
import { SettingsDialog } from "./settings-dialog";

export const settingsFeature: Feature = {
  start() {
    const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
    function apply(): void {
      const { settings, locale } = useApp.getState();
      const systemTheme = systemIsDark.matches ? "dark" : "light";
      document.documentElement.dataset.theme = settings.theme === "system" ? systemTheme : settings.theme;
      document.documentElement.lang = locale;
      useLocale.setState({ locale });
    }
    apply();
    systemIsDark.addEventListener("change", apply);
    useApp.subscribe(apply);
    on("settings.changed", (change) => useApp.setState(change));
  },
  commands: {
    "app.settings": { run: () => showDialog((close) => <SettingsDialog onClose={close} />) },
  },
};
