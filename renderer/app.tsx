import type { ReactNode } from "react";
import { I18nProvider } from "react-aria-components";
import { useApp } from "./project/store";
import { Boundary } from "./ui/boundary";
import { Dialogs } from "./ui/dialog";
import { useLocale } from "./ui/locale";
import { Toasts } from "./ui/toast";
import { Welcome } from "./welcome/welcome";
import { Workbench } from "./workbench/workbench";

export function App(): ReactNode {
  const { locale } = useLocale();
  const project = useApp((state) => state.project);
  return (
    <I18nProvider locale={locale}>
      <Boundary key={`${locale} ${project?.root}`}>{project ? <Workbench project={project} /> : <Welcome />}</Boundary>
      <Boundary silent>
        <Dialogs />
      </Boundary>
      <Toasts />
    </I18nProvider>
  );
}
