package org.trda.ui.wizards.log;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.Figures;
import org.trda.exchange.log.rows.BugList.Filing;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** The button that maps an export's components onto modules. Hidden for other logs. */
final class MappingButton {
    private final Button button;
    private List<Filing> filings = List.of();
    private List<String> modules = List.of();
    private boolean mayCreate;

    MappingButton(Composite parent, Consumer<List<ComponentMap.Assignment>> onChange) {
        button = new Button(parent, SWT.PUSH);
        GridDataFactory.swtDefaults().exclude(true).applyTo(button);
        button.setVisible(false);
        button.setText(Messages.mapComponents);
        button.addListener(SWT.Selection, event -> {
            ComponentsDialog dialog = new ComponentsDialog(parent.getShell(), filings, modules, mayCreate);
            if (dialog.open() == Window.OK) {
                onChange.accept(dialog.assignments());
            }
        });
    }

    /** @param creates whether a component with no module makes one */
    void show(List<Filing> found, SystemModel model, boolean creates) {
        filings = found;
        modules = Models.modules(model).stream().map(SoftwareModule::getName).toList();
        mayCreate = creates;
        button.setVisible(!found.isEmpty());
        ((GridData) button.getLayoutData()).exclude = found.isEmpty();
    }

    /** How the components fall on modules; empty where there are none. */
    Optional<String> summary() {
        long open = filings.stream()
                .filter(filing -> ComponentsDialog.lacksModule(filing.module(), modules))
                .count();
        long leftOut = filings.stream()
                .filter(filing -> filing.module().equals(ComponentMap.NO_MODULE))
                .count();
        String words = NLS.bind(
                mayCreate ? Messages.mappingCreates : Messages.mapping,
                new Object[] {Figures.count(filings.size(), "component"), Figures.hours(open), Figures.hours(leftOut)});
        return filings.isEmpty() ? Optional.empty() : Optional.of(words);
    }
}
