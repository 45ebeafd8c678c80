package org.trda.discovery.git;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/**
 * Keeps JGit from the settings of the user and the system while a repository is open. Left alone, it starts git to find
 * the system's settings, measures the file system's clock with files that it writes into the repository, and saves the
 * result in the user's home. JGit has one such reader for the whole process, so other threads, such as EGit's, still get
 * the one that was there before, and that one is put back when the last repository is closed.
 */
@NonNullByDefault({})
final class ReadOnlySystem extends SystemReader.Delegate {
    /** One entry for each open repository. */
    private static final List<Thread> READERS = new CopyOnWriteArrayList<>();

    private static final StoredConfig SETTINGS = new Settings();

    private final SystemReader usual;

    private ReadOnlySystem(SystemReader usual) {
        super(usual);
        this.usual = usual;
    }

    static synchronized void enter() {
        if (!(getInstance() instanceof ReadOnlySystem)) {
            setInstance(new ReadOnlySystem(getInstance()));
        }
        READERS.add(Thread.currentThread());
    }

    static synchronized void leave() {
        READERS.remove(Thread.currentThread());
        if (READERS.isEmpty() && getInstance() instanceof ReadOnlySystem system) {
            setInstance(system.usual);
        }
    }

    private static boolean applies() {
        return READERS.contains(Thread.currentThread()) || !READERS.isEmpty() && isLookingUpTheClock();
    }

    /** JGit does that on a pooled thread, which only its stack tells from others. */
    private static boolean isLookingUpTheClock() {
        String lookup = FS.FileStoreAttributes.class.getName();
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(lookup)));
    }

    @Override
    public StoredConfig getUserConfig() throws ConfigInvalidException, IOException {
        return applies() ? SETTINGS : usual.getUserConfig();
    }

    @Override
    public StoredConfig getSystemConfig() throws ConfigInvalidException, IOException {
        return applies() ? SETTINGS : usual.getSystemConfig();
    }

    @Override
    public StoredConfig getJGitConfig() throws ConfigInvalidException, IOException {
        return applies() ? SETTINGS : usual.getJGitConfig();
    }

    /** Empty but for the clock of every file system, given as the coarsest there is, so that JGit measures none. */
    private static final class Settings extends StoredConfig {
        @Override
        public String getString(String section, String subsection, String name) {
            return ConfigConstants.CONFIG_FILESYSTEM_SECTION.equals(section)
                    ? "2 seconds"
                    : super.getString(section, subsection, name);
        }

        @Override
        public void load() {
            // There is no file behind these settings.
        }

        @Override
        public void save() {
            // Nor is one written.
        }
    }
}
