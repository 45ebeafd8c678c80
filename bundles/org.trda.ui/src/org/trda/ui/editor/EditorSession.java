package org.trda.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.trda.core.text.InputException;
import org.trda.model.Block;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanView;
import org.trda.model.validation.Finding;
import org.trda.model.validation.ModelValidator;

/** What all pages and views of one open model share: the model, its undo stack and the selection. UI thread only. */
public final class EditorSession {
    /** A change to the model that may refuse its input. */
    @FunctionalInterface
    public interface Edit {
        void run() throws InputException;
    }

    private final BasicCommandStack stack = new BasicCommandStack();
    private final Listeners changeListeners = new Listeners();
    private final Listeners planListeners = new Listeners();
    private final Listeners selectionListeners = new Listeners();
    private final Listeners stateListeners = new Listeners();
    private final Typings typings = new Typings(stateListeners::fire);
    private final PlanCache plans = new PlanCache(this::model, planListeners::fire);
    private SystemModel model;
    private List<Block> selection = List.of();
    private @Nullable Findings findings;
    private long revision;
    private boolean editing;
    private boolean differsFromDisk;
    private boolean closed;

    EditorSession(SystemModel model) {
        this.model = housed(model);
        plans.invalidate();
    }

    /** Outside a resource, the model would look removed to a change recorder, which would adopt it. */
    private static SystemModel housed(SystemModel model) {
        new ResourceImpl().getContents().add(model);
        return model;
    }

    /** The model, which a reload replaces. Change it only through {@link #edit}. */
    public SystemModel model() {
        return model;
    }

    /** A number that rises with every change, undo and reload. */
    public long revision() {
        return revision;
    }

    /** Makes whatever the mutator does, its selecting included, one undoable step. */
    public void edit(String label, Runnable mutator) {
        try {
            tryEdit(label, mutator::run);
        } catch (InputException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** As {@link #edit}; a refusal leaves the model as it was. */
    public void tryEdit(String label, Edit mutator) throws InputException {
        if (editing) {
            mutator.run();
            return;
        }
        commitTyping();
        ModelEdit edit = new ModelEdit(this, label, mutator);
        List<Block> selectedBefore = selection;
        if (perform(edit)) {
            stack.execute(edit);
            changed();
        } else if (!selection.equals(selectedBefore)) {
            selectionListeners.fire();
        }
    }

    /** Joins a change to the latest step, whose consequence it is, and leaves what is being typed alone. */
    public void extend(Runnable mutator) {
        ModelEdit latest = (ModelEdit) Objects.requireNonNull(stack.getUndoCommand());
        ModelEdit sequel = new ModelEdit(this, latest.getLabel(), mutator::run);
        try {
            if (perform(sequel)) {
                latest.append(sequel);
                differsFromDisk |= !stack.isSaveNeeded();
                changed();
            }
        } catch (InputException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private boolean perform(ModelEdit edit) throws InputException {
        editing = true;
        try {
            return edit.perform();
        } finally {
            editing = false;
        }
    }

    /** Takes back uncommitted typing if there is any, else the last step. */
    public void undo() {
        if (typings.isPending()) {
            typings.undo();
        } else if (stack.canUndo()) {
            replace(stack::undo);
        }
    }

    public void redo() {
        if (typings.canRedo()) {
            typings.redo();
        } else if (canRedo()) {
            replace(stack::redo);
        }
    }

    private boolean canRedo() {
        return stack.canRedo() && !typings.isPending();
    }

    /** What {@link #undo} would take back. */
    public Optional<String> undoLabel() {
        if (typings.isPending()) {
            return Optional.of(Messages.typing);
        }
        return stack.canUndo() ? Optional.of(stack.getUndoCommand().getLabel()) : Optional.empty();
    }

    public Optional<String> redoLabel() {
        if (typings.canRedo()) {
            return Optional.of(Messages.typing);
        }
        return canRedo() ? Optional.of(stack.getRedoCommand().getLabel()) : Optional.empty();
    }

    /** Puts what is being typed into the model. Returns false if some of it cannot be used. */
    public boolean commitTyping() {
        return typings.commit();
    }

    public List<Finding> findings() {
        return indexedFindings().all();
    }

    /** The findings on one element, errors first. */
    public List<Finding> findings(EObject element) {
        return indexedFindings().on(element);
    }

    /** The gravest finding on one value of an element. */
    public Optional<Finding> finding(EObject element, EStructuralFeature feature) {
        return findings(element).stream()
                .filter(finding -> finding.feature() == feature)
                .findFirst();
    }

    public boolean hasErrors() {
        return findings().stream().anyMatch(Finding::isError);
    }

    private Findings indexedFindings() {
        Findings known = findings;
        if (known == null) {
            known = new Findings(ModelValidator.validate(model));
            findings = known;
        }
        return known;
    }

    /** The figures of the model's plan. While {@link #isPlanPending}, they are those from before the last change. */
    public Optional<PlanView> plan() {
        return plans.plan();
    }

    public boolean isPlanPending() {
        return plans.isPending();
    }

    public List<Block> selection() {
        return selection;
    }

    public void select(List<? extends Block> blocks) {
        if (editing) {
            selection = List.copyOf(blocks);
        } else if (!selection.equals(blocks)) {
            commitTyping();
            selection = List.copyOf(blocks);
            selectionListeners.fire();
        }
    }

    /** Calls back after every change to the model, until the owner is disposed. */
    public void onChange(Widget owner, Runnable callback) {
        changeListeners.add(owner, callback);
    }

    /** Calls back when {@link #plan} has caught up with the model. */
    public void onPlan(Widget owner, Runnable callback) {
        planListeners.add(owner, callback);
    }

    public void onSelection(Widget owner, Runnable callback) {
        selectionListeners.add(owner, callback);
    }

    /** Whether the editor has let go of this session, so that a late result has nowhere to go. */
    public boolean isClosed() {
        return closed;
    }

    /** Calls back when the dirty state, or what undo and redo would do, may have changed. */
    void onState(Widget owner, Runnable callback) {
        stateListeners.add(owner, callback);
    }

    Typings typings() {
        return typings;
    }

    boolean isDirty() {
        return differsFromDisk || stack.isSaveNeeded() || typings.isPending();
    }

    public void markSaved() {
        differsFromDisk = false;
        stack.saveIsDone();
        stateListeners.fire();
    }

    /** Stays dirty until saved, even if every step is undone. */
    public void markDiffersFromDisk() {
        differsFromDisk = true;
        stateListeners.fire();
    }

    /** Takes the saved model's content as one more step, so that Undo brings the unsaved changes back. */
    public void revertTo(SystemModel saved) {
        typings.discard();
        edit(Messages.revert, () -> {
            for (EStructuralFeature feature : saved.eClass().getEAllStructuralFeatures()) {
                Object value = saved.eGet(feature);
                model.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
            }
            selectAgain();
        });
        markSaved();
    }

    void reload(SystemModel loaded) {
        typings.discard();
        replace(() -> {
            model = housed(loaded);
            selectAgain();
            stack.flush();
            differsFromDisk = false;
            plans.clear();
        });
    }

    /** Selects the blocks that have taken the place of the selected ones. */
    private void selectAgain() {
        Set<String> ids = selection.stream().map(Block::getId).collect(Collectors.toSet());
        select(Models.blocks(model).stream()
                .filter(block -> ids.contains(block.getId()))
                .toList());
    }

    void close() {
        closed = true;
        plans.clear();
    }

    private void replace(Runnable change) {
        editing = true;
        try {
            change.run();
        } finally {
            editing = false;
        }
        changed();
    }

    private void changed() {
        revision++;
        findings = null;
        selection = selection.stream()
                .filter(block -> EcoreUtil.isAncestor(model, block))
                .toList();
        typings.forgetRedo();
        plans.invalidate();
        changeListeners.fire();
        selectionListeners.fire();
        stateListeners.fire();
    }
}
