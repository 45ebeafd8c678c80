package org.trda.ui.markers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.osgi.util.NLS;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.file.InputFiles;
import org.trda.model.file.ModelFiles;
import org.trda.model.validation.Finding;
import org.trda.model.validation.ModelValidator;

/** Writes a file's markers, in the background and in the order asked. */
public final class ProblemMarkers {
    public static final String TYPE = "org.trda.ui.problem";

    /** The Problems view slows down with thousands, and nobody reads them. */
    private static final int MOST = 200;

    /** The workspace refuses an attribute of more than 64 KB. */
    private static final int LONGEST_TEXT = 2_000;

    /** What is still to be written. A later request for a file replaces an earlier one. */
    private static final Map<IFile, Supplier<List<Map<String, Object>>>> WANTED = new ConcurrentHashMap<>();

    private ProblemMarkers() {}

    /** Shows the findings of an open model, which only the calling thread may touch. */
    static void show(IFile file, List<Finding> findings) {
        List<Map<String, Object>> markers = describe(findings);
        schedule(file, () -> markers);
    }

    /** Shows the problems of the file as it is on disk. */
    static void check(IFile file) {
        schedule(file, () -> {
            IPath location = file.getLocation();
            try {
                return location == null
                        ? List.of()
                        : describe(ModelValidator.validate(
                                ModelFiles.read(InputFiles.read(location.toPath()), file.getName())));
            } catch (InputException broken) {
                return broken.problems().stream()
                        .limit(MOST)
                        .map(problem -> marker(IMarker.SEVERITY_ERROR, problem))
                        .toList();
            }
        });
    }

    private static List<Map<String, Object>> describe(List<Finding> findings) {
        List<Map<String, Object>> markers = new ArrayList<>();
        findings.stream()
                .sorted(Comparator.comparing((Finding finding) -> !finding.isError()))
                .limit(MOST)
                .forEach(finding -> {
                    Map<String, Object> marker = marker(
                            finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            NLS.bind(Messages.finding, finding.message(), finding.place()));
                    marker.putAll(MarkerTarget.attributes(finding));
                    markers.add(marker);
                });
        if (findings.size() > MOST) {
            markers.add(marker(IMarker.SEVERITY_INFO, NLS.bind(Messages.more, Figures.hours(findings.size() - MOST))));
        }
        return markers;
    }

    private static Map<String, Object> marker(int severity, String message) {
        return new HashMap<>(Map.of(IMarker.SEVERITY, severity, IMarker.MESSAGE, shortened(message)));
    }

    static String shortened(String text) {
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
    }

    private static void schedule(IFile file, Supplier<List<Map<String, Object>>> markers) {
        WANTED.put(file, markers);
        Job job = Job.create(NLS.bind(Messages.job, file.getName()), (ICoreRunnable) monitor -> write(file));
        job.setSystem(true);
        job.schedule();
    }

    private static synchronized void write(IFile file) throws CoreException {
        Supplier<List<Map<String, Object>>> wanted = WANTED.remove(file);
        if (wanted == null || !file.isAccessible()) {
            return;
        }
        List<Map<String, Object>> markers = wanted.get();
        try {
            file.getWorkspace()
                    .run((ICoreRunnable) monitor -> replace(file, markers), null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException failure) {
            // A file that was deleted meanwhile needs no markers.
            if (file.isAccessible()) {
                throw failure;
            }
        }
    }

    /** Leaves alone the markers that still hold, so that the Problems view keeps its selection. */
    private static void replace(IFile file, List<Map<String, Object>> markers) throws CoreException {
        List<Map<String, Object>> missing = new ArrayList<>(markers);
        for (IMarker old : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
            if (!missing.remove(old.getAttributes())) {
                old.delete();
            }
        }
        for (Map<String, Object> marker : missing) {
            file.createMarker(TYPE, marker);
        }
    }
}
