package org.trda.ui.help;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** The manual, beside the work. It needs no help system, which the stand-alone product does not have. */
public final class HelpWindow extends Dialog {
    private static final String OPEN = HelpWindow.class.getName();
    private static final int LIST_WIDTH = 240;

    private record Parts(Text search, Table list, Button back, TopicView view) {}

    private final List<Topic> topics = new ArrayList<>(Manual.topics());
    private final Deque<Topic> trail = new ArrayDeque<>();
    private Optional<Parts> parts = Optional.empty();
    private List<Topic> listed = List.of();

    private HelpWindow(Shell parent) {
        super(parent);
        setShellStyle(SWT.SHELL_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    /** @param link a file of the manual, with or without "#" and a heading */
    public static void show(Shell parent, String link) {
        HelpWindow window = of(parent);
        window.follow(link);
        window.raise();
    }

    /** Shows help that is not in the manual, and lists it first. */
    public static void show(Shell parent, Topic extra) {
        HelpWindow window = of(parent);
        window.topics.removeIf(topic -> topic.file().isEmpty());
        window.topics.addFirst(extra);
        window.parts().search().setText("");
        window.visit(extra);
        window.raise();
    }

    private static HelpWindow of(Shell parent) {
        HelpWindow window = parent.getData(OPEN) instanceof HelpWindow known && known.getShell() != null
                ? known
                : new HelpWindow(parent);
        parent.setData(OPEN, window);
        if (window.getShell() == null) {
            window.create();
            window.getShell().layout(true, true);
        }
        return window;
    }

    private void raise() {
        getShell().setMinimized(false);
        parts().view().control().setFocus();
        open();
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        Composite body = Theme.style(new Composite(parent, SWT.NONE), Tone.SURFACE, Tone.TEXT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
        Composite side = Theme.style(new Composite(body, SWT.NONE), Tone.SURFACE, Tone.TEXT);
        GridDataFactory.fillDefaults().hint(LIST_WIDTH, 1).applyTo(side);
        GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).applyTo(side);
        Text search = new Text(side, SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage(Messages.search);
        Table list = Theme.style(new Table(side, SWT.SINGLE | SWT.FULL_SELECTION), Tone.SURFACE, Tone.TEXT);
        Button back = new Button(side, SWT.PUSH);
        back.setText(Messages.back);
        Button close = new Button(side, SWT.PUSH);
        close.setText(IDialogConstants.CLOSE_LABEL);
        close.addListener(SWT.Selection, event -> close());
        List.of(back, close)
                .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT)::applyTo);
        GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).applyTo(search);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(list);
        TopicView view = new TopicView(body, this::follow);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(view.control());
        parts = Optional.of(new Parts(search, list, back, view));
        search.addListener(SWT.Modify, event -> list());
        search.addListener(SWT.DefaultSelection, event -> findNext());
        list.addListener(SWT.Selection, event -> {
            visit(listed.get(list.indexOf((TableItem) event.item)));
            view.findNext(search.getText().strip());
        });
        back.addListener(SWT.Selection, event -> {
            trail.pop();
            visit(trail.pop());
        });
        return body;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(940, 680);
    }

    private Parts parts() {
        return parts.orElseThrow();
    }

    private void follow(String link) {
        if (link.matches("https?://.*")) {
            Program.launch(link);
            return;
        }
        String[] fileAndAnchor = (link + "#").split("#", -1);
        topics.stream()
                .filter(topic -> !topic.file().isEmpty() && topic.file().equals(fileAndAnchor[0]))
                .findFirst()
                .ifPresent(this::visit);
        parts().view().goTo(fileAndAnchor[1]);
    }

    private void visit(Topic topic) {
        if (!topic.equals(trail.peek())) {
            trail.push(topic);
        }
        getShell().setText(NLS.bind(Messages.title, topic.title()));
        parts().view().show(topic.markdown());
        parts().back().setEnabled(trail.size() > 1);
        list();
    }

    /** Lists the topics that hold every word of the search. */
    private void list() {
        Table table = parts().list();
        List<Topic> found = topics.stream()
                .filter(topic -> topic.hasAll(parts().search().getText()))
                .toList();
        if (!found.equals(listed)) {
            listed = found;
            table.removeAll();
            found.forEach(topic -> new TableItem(table, SWT.NONE).setText(topic.title()));
        }
        table.setSelection(trail.isEmpty() ? -1 : listed.indexOf(trail.getFirst()));
    }

    private void findNext() {
        if (!listed.isEmpty() && parts().list().getSelectionCount() == 0) {
            visit(listed.getFirst());
        }
        parts().view().findNext(parts().search().getText().strip());
    }
}
