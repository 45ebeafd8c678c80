package org.trda.ui.explorer;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.trda.core.text.Figures;
import org.trda.discovery.update.DiscoveredModels;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;

/** The planned hours of the folders of the open models. It reads no file, so the workspace is never scanned. */
public final class FolderHours {
    private static final String DECORATOR = "org.trda.ui.hours";

    /** For the UI thread. Where two models plan one folder, the one that changed last shows. */
    private static final Map<EditorSession, Map<Path, String>> BY_MODEL = new LinkedHashMap<>();

    private static volatile Map<Path, String> labels = Map.of();

    private FolderHours() {}

    /** Keeps an editor's hours beside its folders, until the owner is disposed. */
    public static void follow(TrdaEditor editor, EditorSession session, Widget owner) {
        Runnable update = () -> publish(
                session,
                ModuleFolders.base(editor, session.model())
                        .map(base -> labels(session.model(), base))
                        .orElse(Map.of()));
        session.onChange(owner, update);
        owner.addListener(SWT.Dispose, event -> publish(session, Map.of()));
        update.run();
    }

    /** Any thread may ask. */
    static Map<Path, String> labels() {
        return labels;
    }

    private static void publish(EditorSession session, Map<Path, String> own) {
        BY_MODEL.remove(session);
        if (!own.isEmpty()) {
            BY_MODEL.put(session, own);
        }
        Map<Path, String> all = new HashMap<>();
        BY_MODEL.values().forEach(all::putAll);
        if (!all.equals(labels)) {
            labels = all;
            if (!PlatformUI.getWorkbench().isClosing()) {
                PlatformUI.getWorkbench().getDecoratorManager().update(DECORATOR);
            }
        }
    }

    /** A module's folder has its own hours, and any other folder those of the modules inside it. */
    private static Map<Path, String> labels(SystemModel model, Path base) {
        Map<Path, Long> own = new HashMap<>();
        for (SoftwareModule module : Models.modules(model)) {
            if (!module.getPlannedHours().isEmpty()) {
                long hours = module.getPlannedHours().stream()
                        .mapToLong(each -> each)
                        .sum();
                DiscoveredModels.folder(module, base).ifPresent(folder -> own.merge(folder, hours, Long::sum));
            }
        }
        Map<Path, Long> inside = new HashMap<>();
        own.forEach((folder, hours) -> {
            for (Path above = folder.getParent(); above != null && above.startsWith(base); above = above.getParent()) {
                inside.merge(above, hours, Long::sum);
            }
        });
        Map<Path, String> texts = new HashMap<>();
        inside.forEach((folder, hours) -> texts.put(folder, NLS.bind(Messages.hoursInAll, Figures.hours(hours))));
        own.forEach((folder, hours) -> texts.put(folder, NLS.bind(Messages.hours, Figures.hours(hours))));
        return texts;
    }
}
