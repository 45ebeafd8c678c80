package org.trda.ui.wizards.log;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.core.text.Figures;
import org.trda.exchange.log.rows.BugList.Filing;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** Says how an export's components fall on modules, beside the button that changes it. Hidden for other logs. */
final class MappingRow {
    private final Composite area;
    private final Label summary;
    private List<Filing> filings = List.of();
    private List<String> modules = List.of();
    private boolean mayCreate;

    MappingRow(Composite parent, Consumer<List<ComponentMap.Assignment>> onChange) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).applyTo(area);
        GridDataFactory.fillDefaults().exclude(true).applyTo(area);
        area.setVisible(false);
        Button button = new Button(area, SWT.PUSH);
        button.setText(Messages.mapComponents);
        button.addListener(SWT.Selection, event -> {
            ComponentsDialog dialog = new ComponentsDialog(area.getShell(), filings, modules, mayCreate);
            if (dialog.open() == Window.OK) {
                onChange.accept(dialog.assignments());
            }
        });
        summary = new Label(area, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(summary);
    }

    /** @param creates whether a component with no module makes one */
    void show(List<Filing> found, SystemModel model, boolean creates) {
        filings = found;
        modules = Models.modules(model).stream().map(SoftwareModule::getName).toList();
        mayCreate = creates;
        long open = found.stream()
                .filter(filing -> ComponentsDialog.lacksModule(filing.module(), modules))
                .count();
        long leftOut = found.stream()
                .filter(filing -> filing.module().equals(ComponentMap.NO_MODULE))
                .count();
        summary.setText(NLS.bind(
                creates ? Messages.mappingCreates : Messages.mapping,
                new Object[] {Figures.count(found.size(), "component"), Figures.hours(open), Figures.hours(leftOut)}));
        area.setVisible(!found.isEmpty());
        ((GridData) area.getLayoutData()).exclude = found.isEmpty();
        area.getParent().layout(true, true);
    }
}
