package org.trda.discovery.survey;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What to read.
 *
 * @param folders at least one; each a work tree or a part of one, a bare repository, or a plain folder
 * @param at the commit to read, where it is not HEAD
 * @param earlier the commits that were read before, against which to tell what was moved and written
 */
public record Request(List<Path> folders, Optional<String> at, Scope scope, boolean backtest, List<String> earlier) {}
