package org.trda.ui.wizards.log;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.rows.BugList;
import org.trda.exchange.log.rows.ColumnValues;
import org.trda.exchange.log.rows.LogSheet;
import org.trda.exchange.log.rows.Selection;
import org.trda.exchange.table.Sheet;
import org.trda.ui.wizards.inputs.Background;
import org.trda.ui.wizards.inputs.FieldsPage;

/** Shows the types, resolutions and labels of a tracker's export as check boxes, to choose the rows that count. */
final class BugsPage extends FieldsPage {
    private record Survey(List<ColumnValues> columns, String account) {}

    private final LogDraft draft;
    private Survey survey = new Survey(List.of(), "");
    private @Nullable ValueTree values;
    private @Nullable Button allRows;
    private @Nullable Label account;

    BugsPage(LogDraft draft) {
        super("bugs", Messages.bugsTitle, Messages.bugsDescription, 2);
        this.draft = draft;
    }

    @Override
    protected void createFields(Composite body) {
        ValueTree tree = new ValueTree(body, draft::selection, this::select);
        values = tree;
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .grab(true, true)
                .hint(400, 200)
                .applyTo(tree.control());
        Button only = push(body, Messages.onlySelected, Messages.onlySelectedMeaning);
        only.addListener(SWT.Selection, event -> select(tree.onlySelected()));
        only.setEnabled(false);
        tree.control().addListener(SWT.Selection, event -> only.setEnabled(tree.hasSelectedValue()));
        push(body, Messages.bugsOnly, Messages.bugsOnlyMeaning)
                .addListener(SWT.Selection, event -> select(Selection.BUGS));
        Button all = new Button(body, SWT.CHECK);
        allRows = all;
        all.setText(Messages.allRows);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(all);
        all.addListener(SWT.Selection, event -> select(new Selection(List.of(), all.getSelection())));
        Label label = new Label(body, SWT.WRAP);
        account = label;
        GridDataFactory.fillDefaults().span(2, 1).hint(400, SWT.DEFAULT).applyTo(label);
    }

    private static Button push(Composite body, String text, String meaning) {
        Button button = new Button(body, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(meaning);
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(button);
        return button;
    }

    /** Looks into the sheets, and says whether they have anything to choose by. */
    boolean load() {
        look();
        return !survey.columns().isEmpty();
    }

    private void select(Selection selection) {
        draft.select(selection);
        look();
    }

    private void look() {
        LogOptions options = draft.remembered().with(draft.selection());
        try {
            List<Sheet> sheets = draft.sheets(options);
            survey = Background.run(getControl(), Messages.reading, progress -> survey(sheets, options));
            setErrorMessage(null);
        } catch (InputException bad) {
            survey = new Survey(List.of(), "");
            setErrorMessage(bad.getMessage());
        }
        Objects.requireNonNull(values).show(survey.columns());
        Objects.requireNonNull(allRows).setSelection(draft.selection().allRows());
        Label label = Objects.requireNonNull(account);
        label.setText(LegacyActionTools.escapeMnemonics(survey.account()));
        label.getParent().layout();
    }

    private static Survey survey(List<Sheet> sheets, LogOptions options) {
        List<BugList> lists = FailureLogs.bugLists(sheets, options);
        List<LogSheet> read = lists.stream()
                .flatMap(list -> list.parts().stream())
                .map(BugList.Part::sheet)
                .toList();
        String account = read.size() == 1
                ? read.getFirst().account().sentence()
                : NLS.bind(
                        Messages.manyAccounts,
                        Figures.count(
                                read.stream()
                                        .mapToInt(sheet -> sheet.account().read())
                                        .sum(),
                                "row"),
                        Figures.hours(read.stream()
                                .mapToInt(sheet -> sheet.account().counted())
                                .sum()));
        return new Survey(BugList.columnValues(lists), account);
    }
}
