package org.trda.ui.wizards.inputs;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trda.exchange.table.Sheet;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** The modules as the model would have them, and the import's errors or warnings. */
public final class ResultView {
    private final Composite area;
    private final Composite bar;
    private final Label summary;
    private final Composite tableArea;
    private final PreviewTable table;
    private final Text remarks;

    public ResultView(Composite parent, Runnable reload) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).indent(0, 4).applyTo(area);
        bar = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(bar);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(bar);
        summary = new Label(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(summary);
        Button again = new Button(area, SWT.PUSH);
        again.setText(Messages.reload);
        again.addListener(SWT.Selection, event -> reload.run());
        tableArea = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(tableArea);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(tableArea);
        table = new PreviewTable(tableArea, 110);
        remarks = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY);
        Theme.style(remarks, Tone.BACKGROUND, Tone.TEXT);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(400, 90).applyTo(remarks);
    }

    /** Has room for one control after the sentence. */
    public Composite bar() {
        return bar;
    }

    /** With no rows, the lines take all the room. They lose the name of the sheet, if one is given. */
    public void show(String sentence, List<List<Object>> rows, List<String> lines, Optional<Sheet> sheet) {
        summary.setText(LegacyActionTools.escapeMnemonics(sentence));
        Pattern file =
                Pattern.compile("^" + Pattern.quote(sheet.map(Sheet::place).orElse("")) + "[,:] (.)");
        remarks.setText(lines.stream()
                .map(line ->
                        file.matcher(line).replaceFirst(start -> start.group(1).equals("r") ? "R" : "$1"))
                .map(TableSource::inWizardWords)
                .collect(Collectors.joining("\n")));
        include(tableArea, !rows.isEmpty());
        include(remarks, !lines.isEmpty());
        area.layout(true, true);
        table.show(rows);
    }

    private static void include(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }
}
