package org.trda.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.trda.model.Block;

/** Reads the workbench's selections. */
public final class Selections {
    private Selections() {}

    public static List<Block> blocks(ISelection selection) {
        return selection instanceof IStructuredSelection structured
                ? only(Block.class, Arrays.asList(structured.toArray()))
                : List.of();
    }

    public static <T> List<T> only(Class<T> type, List<?> elements) {
        return elements.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
