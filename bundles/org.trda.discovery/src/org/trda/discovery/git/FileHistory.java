package org.trda.discovery.git;

import java.util.List;

/** The changes that count to one file over a stretch of history, with its path at the start and at the end. */
public record FileHistory(String firstPath, String lastPath, List<Touch> touches) {}
