package org.trda.discovery.files;

import java.util.Locale;
import java.util.Set;

/** Tells source files from other files by their extension. */
public final class Languages {
    /** Their folders below a source root are the words of a package's name, such as com/example/build. */
    private static final Set<String> PACKAGED = words("java kt scala groovy clj cljs cljc xtend aj");

    private static final Set<String> PROGRAMS = words("""
            c h cc cpp cxx c++ hh hpp hxx inl ipp cu cuh m mm swift rs go zig nim d v sv vhd vhdl asm s
            cs fs vb razor py pyx rb php pl pm lua r jl dart ex exs erl hrl hs ml mli elm cr tcl sol gd
            js jsx mjs cjs ts tsx mts cts vue svelte coffee f f90 f95 f03 for adb ads pas cob cbl abap cls lisp scm rkt el
            """);

    /** Beside a program these build and deploy it, so they count only in a project that has nothing else. */
    private static final Set<String> SCRIPTS = words("sh bash zsh ps1 psm1 sql tf");

    private Languages() {}

    public static boolean isSource(String path) {
        String extension = extension(path);
        return PACKAGED.contains(extension) || PROGRAMS.contains(extension) || SCRIPTS.contains(extension);
    }

    static boolean isScript(String path) {
        return SCRIPTS.contains(extension(path));
    }

    static boolean isPackaged(String path) {
        return PACKAGED.contains(extension(path));
    }

    private static String extension(String path) {
        return FilePaths.extension(path).toLowerCase(Locale.ROOT);
    }

    /** The words of a text, for lists that read better without quotation marks. */
    public static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+"));
    }
}
