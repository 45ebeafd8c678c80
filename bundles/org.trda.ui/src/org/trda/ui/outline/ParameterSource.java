package org.trda.ui.outline;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.trda.core.text.InputException;
import org.trda.model.parameters.Descriptor;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.TypedValues;

/** Parameters as properties, each identified by its label. */
final class ParameterSource<T extends EObject> implements IPropertySource {
    private final EditorSession session;
    private final List<T> owners;
    private final List<Descriptor<T>> parameters;
    private final Consumer<String> refusals;

    ParameterSource(EditorSession session, List<T> owners, List<Descriptor<T>> parameters, Consumer<String> refusals) {
        this.session = session;
        this.owners = owners;
        this.parameters = parameters;
        this.refusals = refusals;
    }

    @Override
    @NonNullByDefault({})
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return parameters.stream().map(ParameterSource::describe).toArray(IPropertyDescriptor[]::new);
    }

    private static IPropertyDescriptor describe(Descriptor<?> parameter) {
        String label = parameter.unit().isEmpty()
                ? parameter.label()
                : NLS.bind(Messages.unit, parameter.label(), parameter.unit());
        PropertyDescriptor descriptor = parameter.choices().isEmpty()
                ? new TextPropertyDescriptor(parameter.label(), label)
                : new ComboBoxPropertyDescriptor(
                        parameter.label(), label, choices(parameter).toArray(String[]::new));
        descriptor.setDescription(parameter.help());
        return descriptor;
    }

    private static List<String> choices(Descriptor<?> parameter) {
        return List.copyOf(parameter.choices().values());
    }

    private Descriptor<T> parameter(Object id) {
        return parameters.stream()
                .filter(parameter -> parameter.label().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Override
    @NonNullByDefault({})
    public Object getPropertyValue(Object id) {
        Descriptor<T> parameter = parameter(id);
        String text = TypedValues.shared(parameter, owners).orElse("");
        return parameter.choices().isEmpty()
                ? text
                : (Object) choices(parameter).indexOf(text);
    }

    @Override
    @NonNullByDefault({})
    public void setPropertyValue(Object id, Object value) {
        Descriptor<T> parameter = parameter(id);
        try {
            if (!value.equals(getPropertyValue(id))) {
                TypedValues.write(
                        session,
                        parameter,
                        owners,
                        value instanceof Integer index ? choices(parameter).get(Math.max(index, 0)) : value.toString());
            }
        } catch (InputException unusable) {
            // The view clears the status line as its cell editor closes.
            Display.getCurrent().asyncExec(() -> refusals.accept(unusable.getMessage()));
        }
    }

    @Override
    public Object getEditableValue() {
        return this;
    }

    @Override
    @NonNullByDefault({})
    public boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    @NonNullByDefault({})
    public void resetPropertyValue(Object id) {
        // No parameter has a default to go back to, as isPropertySet says.
    }
}
