package org.trda.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.trda.exchange.diagram.Diagram;
import org.trda.model.Block;
import org.trda.model.GroupKind;
import org.trda.model.editing.StructureEdits;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.structure.BlockNames;
import org.trda.ui.structure.StructureActions;

/** What the mouse does on the diagram. */
final class DiagramMouse {
    private static final int DRAG_DISTANCE = 5;
    private static final int CREEP_MILLIS = 50;
    private static final int MOST_TIP_LINES = 24;

    /** A block shows a name of this length in full, so a tooltip would only repeat it. */
    private static final int SHORT_NAME = 15;

    private final DiagramCanvas canvas;
    private final EditorSession session;
    private final StructureActions actions;
    private final AddHandles handles;
    private final Runnable creeper = this::creep;
    private Optional<Point> pressedAt = Optional.empty();
    private Optional<Block> pressedOn = Optional.empty();
    private Optional<DiagramDrag> drag = Optional.empty();

    DiagramMouse(DiagramCanvas canvas, EditorSession session, StructureActions actions, Runnable renamer) {
        this.canvas = canvas;
        this.session = session;
        this.actions = actions;
        handles = new AddHandles(canvas, session);
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && pressedOn.isPresent()) {
                cancel();
                renamer.run();
            }
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                canvas.zoomBy(Integer.signum(event.count));
                event.doit = false;
            }
        });
    }

    boolean isPressed() {
        return pressedAt.isPresent();
    }

    /** Drops nothing, and returns whether there was a drag. */
    boolean cancel() {
        boolean dragging = drag.isPresent();
        drag = Optional.empty();
        pressedAt = Optional.empty();
        canvas.redraw();
        return dragging;
    }

    void paint(Pen pen) {
        drag.ifPresentOrElse(active -> active.paint(pen), () -> handles.paint(pen));
    }

    private Optional<GroupKind> buttonAt(int x, int y) {
        if (canvas.isEmpty()) {
            return Optional.of(GroupKind.SERIES)
                    .filter(any -> EmptyState.button(canvas).contains(x, y));
        }
        return handles.at(x, y).map(AddHandles.Handle::kind);
    }

    private void press(Event event) {
        Optional<GroupKind> button = buttonAt(event.x, event.y);
        pressedOn = button.isPresent()
                ? Optional.empty()
                : canvas.boxAt(event.x, event.y).map(Diagram.Box::block);
        canvas.forceFocus();
        canvas.setToolTipText(null);
        pressedAt = Optional.of(new Point(event.x, event.y));
        if (pressedOn.isEmpty()) {
            if (button.isEmpty()) {
                session.select(List.of());
            }
        } else if (event.button == 1 && extendsSelection(event)) {
            List<Block> selection = new ArrayList<>(session.selection());
            if (!selection.remove(pressedOn.get())) {
                selection.add(pressedOn.get());
            }
            session.select(selection);
        } else if (!session.selection().contains(pressedOn.get())) {
            session.select(List.of(pressedOn.get()));
        }
        if (event.button != 1) {
            cancel();
        }
    }

    private static boolean extendsSelection(Event event) {
        return (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
    }

    private void move(Event event) {
        if (pressedAt.isEmpty()) {
            hover(event.x, event.y);
            return;
        }
        Point from = pressedAt.get();
        if (drag.isEmpty() && Math.hypot(event.x - from.x, event.y - from.y) > DRAG_DISTANCE) {
            List<Block> blocks =
                    pressedOn.isPresent() ? StructureEdits.outermost(session.model(), session.selection()) : List.of();
            drag = Optional.of(new DiagramDrag(canvas, session, blocks, from));
            canvas.getDisplay().timerExec(CREEP_MILLIS, creeper);
        }
        drag.ifPresent(active -> active.moveTo(new Point(event.x, event.y)));
    }

    private void creep() {
        if (!canvas.isDisposed() && drag.isPresent()) {
            drag.get().creep();
            canvas.getDisplay().timerExec(CREEP_MILLIS, creeper);
        }
    }

    private void release(Event event) {
        if (pressedAt.isEmpty()) {
            return;
        }
        if (drag.isPresent()) {
            DiagramDrag finished = drag.get();
            cancel();
            finished.finish();
            return;
        }
        if (pressedOn.isPresent() && !extendsSelection(event)) {
            session.select(List.of(pressedOn.get()));
        }
        cancel();
        if (pressedOn.isEmpty()) {
            Optional<GroupKind> button = buttonAt(event.x, event.y);
            handles.at(event.x, event.y).ifPresent(handle -> session.select(List.of(handle.anchor())));
            button.ifPresent(kind -> actions.add(kind).run());
        }
    }

    private void hover(int x, int y) {
        Optional<GroupKind> button = buttonAt(x, y);
        canvas.setCursor(button.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        String tip = button.filter(any -> !canvas.isEmpty())
                .map(kind -> actions.add(kind).getToolTipText())
                .or(() -> canvas.boxAt(x, y)
                        .map(Diagram.Box::block)
                        .filter(block -> !session.selection().contains(block))
                        .map(this::describe))
                .map(LegacyActionTools::escapeMnemonics)
                .orElse("");
        if (!tip.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
    }

    private String describe(Block block) {
        List<String> lines = new ArrayList<>(List.of(BlockNames.of(block)));
        session.findings(block).forEach(finding -> lines.add(finding.message()));
        canvas.figures().ifPresent(figures -> lines.addAll(figures.describe(block)));
        if (lines.size() == 1 && lines.getFirst().length() < SHORT_NAME) {
            return "";
        }
        return lines.stream().limit(MOST_TIP_LINES).collect(Collectors.joining("\n"));
    }
}
